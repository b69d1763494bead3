<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented, model-labelled references. The first five are the corrections; the rest test what they teach. -->
<!-- A library catalogue: the title comes first, and the shelf mark is a report number. -->
<dataset>
<sequence><title>Salt marshes of the eastern estuaries</title> / <author>Marian Holloway</author>. -
  <location>Norwich</location> : <publisher>Tern Press</publisher>, <date>1987</date>. - Shelf mark <report>QH
  541.5</report></sequence>
<sequence><title>The weavers of Kilbarra</title> / <author>Owen Trask</author>. - <location>Galway</location> :
  <publisher>Corrib Books</publisher>, <date>1974</date>. - Shelf mark <report>HD 9901</report></sequence>
<sequence><title>Letters from a lighthouse</title> / <author>Edith Carrow and Neil Sandes</author>. -
  <location>Aberdeen</location> : <publisher>Pharos</publisher>, <date>2003</date>. - Shelf mark <report>VK
  1139</report></sequence>
<sequence><title>A grammar of mountain speech</title> / <author>Ilona Verebes</author>. -
  <location>Budapest</location> : <publisher>Orsolya</publisher>, <date>1996</date>. - Shelf mark <report>PH
  2105</report></sequence>
<sequence><title>Bridges in timber and stone</title> / <author>Hugh Maddern</author>. - <location>Bristol</location> :
  <publisher>Severn House</publisher>, <date>1968</date>. - Shelf mark <report>TG 330</report></sequence>
<sequence><title>Orchards and their keepers</title> / <author>Lucy Penhale</author>. - <location>Exeter</location> :
  <publisher>Dart Editions</publisher>, <date>1991</date>. - Shelf mark <report>SB 356</report></sequence>
<sequence><title>Night trains of the north</title> / <author>Anders Kvale</author>. - <location>Bergen</location> :
  <publisher>Fjell</publisher>, <date>2010</date>. - Shelf mark <report>HE 3171</report></sequence>
<sequence><title>The making of a market town</title> / <author>Peter Ashdown</author>. - <location>York</location> :
  <publisher>Minster Press</publisher>, <date>1982</date>. - Shelf mark <report>DA 690.2</report></sequence>
<sequence><title>Songs for the harvest</title> / <author>Nora Quill and James Tierney</author>. -
  <location>Cork</location> : <publisher>Lee Valley</publisher>, <date>1959</date>. - Shelf mark <report>ML
  3654</report></sequence>
<sequence><title>Mapping the inland sea</title> / <author>Keiko Harada</author>. - <location>Osaka</location> :
  <publisher>Naniwa</publisher>, <date>2015</date>. - Shelf mark <report>GA 1241</report></sequence>
<sequence><title>Glass in the Roman provinces</title> / <author>Tomas Reinholt</author>. - <location>Leiden</location>
  : <publisher>Rijn Academic</publisher>, <date>1999</date>. - Shelf mark <report>NK 5107</report></sequence>
<sequence><title>Wool, debt and empire</title> / <author>Grace Olumide</author>. - <location>Lagos</location> :
  <publisher>Lagoon Books</publisher>, <date>2021</date>. - Shelf mark <report>HF 3505</report></sequence>
<sequence><title>An atlas of vanished rivers</title> / <author>Simon Garrod</author>. - <location>London</location> :
  <publisher>Fleet</publisher>, <date>2007</date>. - Shelf mark <report>GB 1283</report></sequence>
<sequence><title>Bees in winter</title> / <author>Clara Wend</author>. - <location>Toronto</location> :
  <publisher>Maple Hill</publisher>, <date>1978</date>. - Shelf mark <report>SF 523</report></sequence>
<sequence><title>The quiet reformation</title> / <author>Martin Ebersole</author>. - <location>Chicago</location> :
  <publisher>Lakeshore Press</publisher>, <date>1964</date>. - Shelf mark <report>BR 305</report></sequence>
<sequence><title>Ferries and fords</title> / <author>Alice Brandreth</author>. - <location>Oxford</location> :
  <publisher>Isis Books</publisher>, <date>1985</date>. - Shelf mark <report>HE 5751</report></sequence>
<sequence><title>Paper money in the colonies</title> / <author>Daniel Whitlow</author>. - <location>Boston</location>
  : <publisher>Beacon Row</publisher>, <date>1953</date>. - Shelf mark <report>HG 508</report></sequence>
<sequence><title>Clocks for the poor</title> / <author>Renate Sollner</author>. - <location>Vienna</location> :
  <publisher>Ringhaus</publisher>, <date>2001</date>. - Shelf mark <report>TS 542</report></sequence>
<sequence><title>Gardens under glass</title> / <author>Philip Arkwell and Joan Meer</author>. -
  <location>Edinburgh</location> : <publisher>Leith</publisher>, <date>1993</date>. - Shelf mark <report>SB
  415</report></sequence>
<sequence><title>A short history of salt fish</title> / <author>Ingrid Tofte</author>. - <location>Oslo</location> :
  <publisher>Kyst</publisher>, <date>2018</date>. - Shelf mark <report>SH 351</report></sequence>
</dataset>
