<?xml version="1.0" encoding="UTF-8"?>
<dataset xml:space="preserve">
<sequence>[<number>5</number>] <author>Kuhn, Thomas S</author>. <title>The Structure of Scientific Revolutions</title>. <location>Chicago</location>: <publisher>University of Chicago Press</publisher>, <date>1962</date>.</sequence>
<sequence>[<number>7</number>] <author>FREIRE, Paulo</author>. <title>Pedagogia do oprimido</title>. <edition>17</edition>. ed. <location>Rio de Janeiro</location>: <publisher>Paz e Terra</publisher>, <date>1987</date>.</sequence>
</dataset>
