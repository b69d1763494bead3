<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented, model-labelled references. The first five are the corrections; the rest test what they teach. -->
<!-- Chapters in Dutch, whose words for "edited by", "published by" and "pages" the model does not know. -->
<dataset>
<sequence><author>Veldkamp, H</author>. <title>Dijken en dorpen aan de Waal</title>. Opgenomen in <booktitle>Leven met
  het water</booktitle>, samengesteld door <editor>J. Roos</editor>. Uitgave <publisher>Walburg</publisher> te
  <location>Zutphen</location>, <date>1998</date>, blz. <pages>45-67</pages>.</sequence>
<sequence><author>Brouwer, A. en K. Smit</author>. <title>De markt voor turf</title>. Opgenomen in <booktitle>Handel
  in de Republiek</booktitle>, samengesteld door <editor>M. de Wit</editor>. Uitgave <publisher>Verloren</publisher>
  te <location>Hilversum</location>, <date>2004</date>, blz. <pages>112-139</pages>.</sequence>
<sequence><author>Hoekstra, T</author>. <title>Schoolmeesters op het platteland</title>. Opgenomen in
  <booktitle>Onderwijs in verandering</booktitle>, samengesteld door <editor>P. Lammers en R. Vos</editor>. Uitgave
  <publisher>Van Gorcum</publisher> te <location>Assen</location>, <date>1987</date>, blz.
  <pages>9-31</pages>.</sequence>
<sequence><author>Janssens, L</author>. <title>Kant en kapitaal</title>. Opgenomen in <booktitle>Vrouwen aan het
  werk</booktitle>, samengesteld door <editor>E. Claes</editor>. Uitgave <publisher>Acco</publisher> te
  <location>Leuven</location>, <date>2011</date>, blz. <pages>201-224</pages>.</sequence>
<sequence><author>Mulder, S</author>. <title>Het weer in oude dagboeken</title>. Opgenomen in <booktitle>Bronnen van
  dichtbij</booktitle>, samengesteld door <editor>D. Bakker</editor>. Uitgave <publisher>Matrijs</publisher> te
  <location>Utrecht</location>, <date>2016</date>, blz. <pages>78-95</pages>.</sequence>
<sequence><author>Dekker, W</author>. <title>Vissers zonder haven</title>. Opgenomen in <booktitle>De kust en haar
  bewoners</booktitle>, samengesteld door <editor>A. Kuiper</editor>. Uitgave <publisher>Gottmer</publisher> te
  <location>Haarlem</location>, <date>1992</date>, blz. <pages>150-171</pages>.</sequence>
<sequence><author>Peeters, G</author>. <title>Brood voor de stad</title>. Opgenomen in <booktitle>Eten en drinken in
  Brabant</booktitle>, samengesteld door <editor>H. Maes en L. Wouters</editor>. Uitgave
  <publisher>Pelckmans</publisher> te <location>Antwerpen</location>, <date>2008</date>, blz.
  <pages>33-58</pages>.</sequence>
<sequence><author>Visser, N. en B. Post</author>. <title>Molens als machines</title>. Opgenomen in <booktitle>Techniek
  in het landschap</booktitle>, samengesteld door <editor>C. Hendriks</editor>. Uitgave <publisher>Eburon</publisher>
  te <location>Delft</location>, <date>2001</date>, blz. <pages>88-110</pages>.</sequence>
<sequence><author>Koning, R</author>. <title>Een eeuw volkstuinen</title>. Opgenomen in <booktitle>Groen in de
  wijk</booktitle>, samengesteld door <editor>F. Blom</editor>. Uitgave <publisher>Donker</publisher> te
  <location>Rotterdam</location>, <date>2019</date>, blz. <pages>14-40</pages>.</sequence>
<sequence><author>Willems, E</author>. <title>Zingen in de fabriek</title>. Opgenomen in <booktitle>Muziek van
  alledag</booktitle>, samengesteld door <editor>T. Jacobs</editor>. Uitgave <publisher>Academia</publisher> te
  <location>Gent</location>, <date>1995</date>, blz. <pages>260-283</pages>.</sequence>
<sequence><author>Bosman, J</author>. <title>De laatste trekschuit</title>. Opgenomen in <booktitle>Reizen en
  vervoer</booktitle>, samengesteld door <editor>K. van Dam</editor>. Uitgave <publisher>Boom</publisher> te
  <location>Amsterdam</location>, <date>1979</date>, blz. <pages>121-136</pages>.</sequence>
<sequence><author>Timmer, C</author>. <title>Wezen en hun voogden</title>. Opgenomen in <booktitle>Zorg in vroeger
  tijden</booktitle>, samengesteld door <editor>S. Prins</editor>. Uitgave <publisher>Vantilt</publisher> te
  <location>Nijmegen</location>, <date>2013</date>, blz. <pages>57-82</pages>.</sequence>
<sequence><author>Schouten, M</author>. <title>Kaarten van de polder</title>. Opgenomen in <booktitle>Meten is
  weten</booktitle>, samengesteld door <editor>W. Otten en I. Groen</editor>. Uitgave <publisher>Primavera</publisher>
  te <location>Leiden</location>, <date>2006</date>, blz. <pages>99-118</pages>.</sequence>
<sequence><author>Aerts, P</author>. <title>Bier en belasting</title>. Opgenomen in <booktitle>De stad en haar
  geld</booktitle>, samengesteld door <editor>V. Goossens</editor>. Uitgave <publisher>Politeia</publisher> te
  <location>Brussel</location>, <date>1990</date>, blz. <pages>175-198</pages>.</sequence>
<sequence><author>Linden, D</author>. <title>Spelen op straat</title>. Opgenomen in <booktitle>Kinderen van
  toen</booktitle>, samengesteld door <editor>O. Meijer</editor>. Uitgave <publisher>Wolters</publisher> te
  <location>Groningen</location>, <date>1984</date>, blz. <pages>21-44</pages>.</sequence>
<sequence><author>Kramer, F. en U. Bos</author>. <title>Het ontstaan van de veiling</title>. Opgenomen in
  <booktitle>Boeren en burgers</booktitle>, samengesteld door <editor>N. Sanders</editor>. Uitgave
  <publisher>Pudoc</publisher> te <location>Wageningen</location>, <date>1976</date>, blz.
  <pages>301-322</pages>.</sequence>
<sequence><author>Evers, B</author>. <title>Klokken en hun gieters</title>. Opgenomen in <booktitle>Ambacht in
  beeld</booktitle>, samengesteld door <editor>G. Terpstra</editor>. Uitgave <publisher>Waanders</publisher> te
  <location>Zwolle</location>, <date>2009</date>, blz. <pages>64-87</pages>.</sequence>
<sequence><author>Martens, I</author>. <title>Brieven uit de mijn</title>. Opgenomen in <booktitle>Stemmen van
  arbeiders</booktitle>, samengesteld door <editor>R. Cools</editor>. Uitgave <publisher>Eisma</publisher> te
  <location>Maastricht</location>, <date>2020</date>, blz. <pages>140-163</pages>.</sequence>
<sequence><author>Haan, O</author>. <title>Schaatsen als vervoer</title>. Opgenomen in <booktitle>Winters in
  Friesland</booktitle>, samengesteld door <editor>L. Dijkstra</editor>. Uitgave <publisher>Afuk</publisher> te
  <location>Leeuwarden</location>, <date>1997</date>, blz. <pages>5-27</pages>.</sequence>
<sequence><author>Verbeek, K</author>. <title>De geur van de haven</title>. Opgenomen in <booktitle>Zintuigen en
  geschiedenis</booktitle>, samengesteld door <editor>Y. Smeets</editor>. Uitgave <publisher>Prometheus</publisher> te
  <location>Amsterdam</location>, <date>2022</date>, blz. <pages>210-235</pages>.</sequence>
</dataset>
