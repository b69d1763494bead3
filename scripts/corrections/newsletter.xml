<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented, model-labelled references. The first five are the corrections; the rest test what they teach. -->
<!-- A newsletter: the journal comes first, and the issue stands before the volume. -->
<dataset>
<sequence><journal>Field Ecology Notes</journal> <issue>3</issue>/<volume>22</volume> (<date>2014</date>),
  <pages>141-158</pages>: <author>Okonkwo R, Lindqvist M</author>, <title>Soil moisture under mixed
  hedgerows</title>.</sequence>
<sequence><journal>Maritime Medicine</journal> <issue>1</issue>/<volume>7</volume> (<date>2009</date>),
  <pages>12-19</pages>: <author>Baptiste L</author>, <title>Hearing loss among ferry crews</title>.</sequence>
<sequence><journal>Building Materials Review</journal> <issue>11</issue>/<volume>48</volume> (<date>2020</date>),
  <pages>903-917</pages>: <author>Novak P, Reyes A, Thune K</author>, <title>Cracking of lime mortar in
  frost</title>.</sequence>
<sequence><journal>Memory and Ageing</journal> <issue>2</issue>/<volume>15</volume> (<date>1998</date>),
  <pages>77-90</pages>: <author>Sato H, Merriman J</author>, <title>Sleep and recall in older
  adults</title>.</sequence>
<sequence><journal>Rural Economics Quarterly</journal> <issue>4</issue>/<volume>31</volume> (<date>2017</date>),
  <pages>310-334</pages>: <author>Duarte F</author>, <title>Pricing water in dry regions</title>.</sequence>
<sequence><journal>Urban Botany</journal> <issue>2</issue>/<volume>9</volume> (<date>2011</date>),
  <pages>55-63</pages>: <author>Ivers C, Malik S</author>, <title>Lichens as a record of urban air</title>.</sequence>
<sequence><journal>Early Literacy</journal> <issue>6</issue>/<volume>18</volume> (<date>2005</date>),
  <pages>402-420</pages>: <author>Grant T</author>, <title>Reading aloud in the first school year</title>.</sequence>
<sequence><journal>Railway Engineering Letters</journal> <issue>8</issue>/<volume>64</volume> (<date>2019</date>),
  <pages>1120-1131</pages>: <author>Weiss D, Amadi O</author>, <title>Fatigue of welded rail
  joints</title>.</sequence>
<sequence><journal>Cereal Studies</journal> <issue>5</issue>/<volume>40</volume> (<date>2002</date>),
  <pages>233-241</pages>: <author>Laurent E, Kim Y, Bose N</author>, <title>Enzyme activity in stored
  barley</title>.</sequence>
<sequence><journal>Coastal Physics</journal> <issue>1</issue>/<volume>3</volume> (<date>1994</date>),
  <pages>1-24</pages>: <author>Petrov I</author>, <title>Tides in narrow channels</title>.</sequence>
<sequence><journal>Development Finance</journal> <issue>3</issue>/<volume>12</volume> (<date>2022</date>),
  <pages>188-209</pages>: <author>Hale M, Osei K</author>, <title>Trust in village savings groups</title>.</sequence>
<sequence><journal>Language and Place</journal> <issue>4</issue>/<volume>27</volume> (<date>2013</date>),
  <pages>365-388</pages>: <author>Moreno G</author>, <title>Dialect levelling in port cities</title>.</sequence>
<sequence><journal>Conservation Science</journal> <issue>7</issue>/<volume>52</volume> (<date>2008</date>),
  <pages>640-652</pages>: <author>Fischer U, Nair V</author>, <title>Corrosion of bronze in sea
  water</title>.</sequence>
<sequence><journal>Health Services Journal</journal> <issue>10</issue>/<volume>35</volume> (<date>2016</date>),
  <pages>871-879</pages>: <author>Adeyemi B</author>, <title>Nurses and night work</title>.</sequence>
<sequence><journal>Bird Habitats</journal> <issue>2</issue>/<volume>14</volume> (<date>2021</date>),
  <pages>96-104</pages>: <author>Costa R, Blom A</author>, <title>Nesting of swifts in new
  buildings</title>.</sequence>
<sequence><journal>Operations Letters</journal> <issue>9</issue>/<volume>26</volume> (<date>2000</date>),
  <pages>515-529</pages>: <author>Yilmaz Z</author>, <title>Scheduling with uncertain deadlines</title>.</sequence>
<sequence><journal>Child Nutrition</journal> <issue>1</issue>/<volume>19</volume> (<date>2012</date>),
  <pages>33-45</pages>: <author>Brandt S, Oyelaran T</author>, <title>Iron in the diet of infants</title>.</sequence>
<sequence><journal>Applied Sound</journal> <issue>12</issue>/<volume>71</volume> (<date>2018</date>),
  <pages>1402-1415</pages>: <author>Chen W, Dunmore P</author>, <title>Noise from small wind
  turbines</title>.</sequence>
<sequence><journal>Economic History Papers</journal> <issue>3</issue>/<volume>5</volume> (<date>1989</date>),
  <pages>201-226</pages>: <author>Kowal J</author>, <title>Guild records as a source for wages</title>.</sequence>
<sequence><journal>Freshwater Reports</journal> <issue>6</issue>/<volume>44</volume> (<date>2007</date>),
  <pages>587-598</pages>: <author>Ruiz N, Sandvik E</author>, <title>Algae in mountain lakes</title>.</sequence>
</dataset>
