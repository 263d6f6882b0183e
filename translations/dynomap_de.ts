<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Text</name>
    <message>
        <source>Finds wrong and suspicious readings. Exit status 3 means errors were found.</source>
        <translation>Findet falsche und verdächtige Messwerte. Exit-Status 3 bedeutet, dass Fehler gefunden wurden.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Write to FILE; its extension picks the format.</source>
        <translation>In FILE schreiben; die Endung bestimmt das Format.</translation>
    </message>
    <message>
        <source>Units of the output.</source>
        <translation>Einheiten der Ausgabe.</translation>
    </message>
    <message>
        <source>Write CSV with semicolons and decimal commas.</source>
        <translation>CSV mit Semikolon und Dezimalkomma schreiben.</translation>
    </message>
    <message>
        <source>Choose an engine of a project; may be repeated.</source>
        <translation>Einen Motor des Projekts wählen; wiederholbar.</translation>
    </message>
    <message>
        <source>Choose a session of a project; may be repeated.</source>
        <translation>Eine Messreihe des Projekts wählen; wiederholbar.</translation>
    </message>
    <message>
        <source>Override a setting; may be repeated.</source>
        <translation>Eine Einstellung überschreiben; wiederholbar.</translation>
    </message>
    <message>
        <source>Add a channel of your own; may be repeated.</source>
        <translation>Einen eigenen Kanal hinzufügen; wiederholbar.</translation>
    </message>
    <message>
        <source>Units of the columns that state none.</source>
        <translation>Einheiten der Spalten, die keine angeben.</translation>
    </message>
    <message>
        <source>Say what a column is; the id &quot;keep&quot; leaves it unrecognised.</source>
        <translation>Eine Spalte zuordnen; mit der Kennung „keep“ bleibt sie ohne Zuordnung.</translation>
    </message>
    <message>
        <source>The sheet of a workbook.</source>
        <translation>Das Blatt einer Arbeitsmappe.</translation>
    </message>
    <message>
        <source>The line that holds the column names.</source>
        <translation>Die Zeile mit den Spaltennamen.</translation>
    </message>
    <message>
        <source>The input&apos;s decimal mark.</source>
        <translation>Das Dezimalzeichen der Eingabe.</translation>
    </message>
    <message>
        <source>The input&apos;s text encoding.</source>
        <translation>Die Zeichenkodierung der Eingabe.</translation>
    </message>
    <message>
        <source>Average the steady stretches of a time log into points.</source>
        <translation>Die stationären Abschnitte eines Zeitschriebs zu Punkten mitteln.</translation>
    </message>
    <message>
        <source>Speed tolerance</source>
        <translation>Drehzahltoleranz</translation>
    </message>
    <message>
        <source>Torque tolerance</source>
        <translation>Drehmomenttoleranz</translation>
    </message>
    <message>
        <source>Shortest stretch</source>
        <translation>Kürzester Abschnitt</translation>
    </message>
    <message>
        <source>Language of messages, figures and reports.</source>
        <translation>Sprache der Meldungen, Diagramme und Berichte.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>A data file, a .dynomap project, or sample:NAME.</source>
        <translation>Eine Datendatei, ein .dynomap-Projekt oder sample:NAME.</translation>
    </message>
    <message>
        <source>Give exactly one input.</source>
        <translation>Geben Sie genau eine Eingabe an.</translation>
    </message>
    <message>
        <source>Give one input at least.</source>
        <translation>Geben Sie mindestens eine Eingabe an.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not one of %3.</source>
        <translation>%1: „%2“ ist keiner der Werte %3.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number.</source>
        <translation>%1: „%2“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; must have the form NAME=VALUE.</source>
        <translation>%1: „%2“ muss die Form NAME=WERT haben.</translation>
    </message>
    <message>
        <source>Name the output file with -o.</source>
        <translation>Geben Sie die Ausgabedatei mit -o an.</translation>
    </message>
    <message>
        <source>Assumed: %1</source>
        <translation>Angenommen: %1</translation>
    </message>
    <message>
        <source>Key figures side by side</source>
        <translation>Kennwerte nebeneinander</translation>
    </message>
    <message>
        <source>--limit takes one of %1, and a number of g/kWh above zero.</source>
        <translation>--limit erwartet einen der Werte %1 und eine positive Zahl in g/kWh.</translation>
    </message>
    <message>
        <source>--assign takes a mode from 1 to %1 and a row from 1 to %2.</source>
        <translation>--assign erwartet eine Prüfphase von 1 bis %1 und eine Zeile von 1 bis %2.</translation>
    </message>
    <message>
        <source>Take modes that were not measured from the map.</source>
        <translation>Nicht gemessene Prüfphasen dem Kennfeld entnehmen.</translation>
    </message>
    <message>
        <source>Use this point for a mode; may be repeated.</source>
        <translation>Diesen Punkt für eine Prüfphase verwenden; wiederholbar.</translation>
    </message>
    <message>
        <source>A limit in g/kWh; may be repeated.</source>
        <translation>Ein Grenzwert in g/kWh; wiederholbar.</translation>
    </message>
    <message>
        <source>List the modes in place of the results.</source>
        <translation>Die Prüfphasen statt der Ergebnisse auflisten.</translation>
    </message>
    <message>
        <source>Run a duty cycle over the map of each input.</source>
        <translation>Ein Lastkollektiv mit dem Kennfeld jeder Eingabe rechnen.</translation>
    </message>
    <message>
        <source>The sample location, where there are several.</source>
        <translation>Die Entnahmestelle, falls es mehrere gibt.</translation>
    </message>
    <message>
        <source>Weighted results of a test cycle, or the totals of a duty cycle.</source>
        <translation>Gewichtete Ergebnisse eines Prüfzyklus oder Summen eines Lastkollektivs.</translation>
    </message>
    <message>
        <source>Name the cycle with --cycle, or give --duty.</source>
        <translation>Nennen Sie den Zyklus mit --cycle, oder geben Sie --duty an.</translation>
    </message>
    <message>
        <source>--estimate takes modes inside the envelope from the map.</source>
        <translation>--estimate entnimmt Prüfphasen innerhalb des Messbereichs dem Kennfeld.</translation>
    </message>
    <message>
        <source>The value to explain.</source>
        <translation>Der zu erklärende Wert.</translation>
    </message>
    <message>
        <source>The point, counted from 1.</source>
        <translation>Der Punkt, ab 1 gezählt.</translation>
    </message>
    <message>
        <source>The point, by its name.</source>
        <translation>Der Punkt, nach seinem Namen.</translation>
    </message>
    <message>
        <source>Where a value came from</source>
        <translation>Woher ein Wert stammt</translation>
    </message>
    <message>
        <source>Give --channel, and either --row or --point.</source>
        <translation>Geben Sie --channel und entweder --row oder --point an.</translation>
    </message>
    <message>
        <source>That names %1 points, not one. The rows run from 1 to %2.</source>
        <translation>Das bezeichnet %1 Punkte statt eines. Die Zeilen reichen von 1 bis %2.</translation>
    </message>
    <message>
        <source>To append, --engine and --session must name exactly one session of the project.</source>
        <translation>Zum Anhängen müssen --engine und --session genau eine Messreihe des Projekts bezeichnen.</translation>
    </message>
    <message>
        <source>Add the points to the session that --engine and --session name.</source>
        <translation>Die Punkte an die Messreihe anhängen, die --engine und --session bezeichnen.</translation>
    </message>
    <message>
        <source>Creates a project, or adds to it. --engine and --session name what is added.</source>
        <translation>Legt ein Projekt an oder ergänzt es. --engine und --session benennen das Hinzugefügte.</translation>
    </message>
    <message>
        <source>%1: the name must end in one of %2.</source>
        <translation>%1: Der Name muss eine der Endungen %2 haben.</translation>
    </message>
    <message>
        <source>The project has nothing named &quot;%1&quot;. It has: %2.</source>
        <translation>Das Projekt enthält nichts namens „%1“. Es enthält: %2.</translation>
    </message>
    <message>
        <source>%1 holds no session.</source>
        <translation>%1 enthält keine Messreihe.</translation>
    </message>
    <message>
        <source>This is a time log; --steady would average it into points.</source>
        <translation>Dies ist ein Zeitschrieb; --steady würde ihn zu Punkten mitteln.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a setting that Dynomap calculates with; it is kept as text.</source>
        <translation>„%1“ ist keine Einstellung, mit der Dynomap rechnet; sie bleibt als Text erhalten.</translation>
    </message>
    <message>
        <source>Choose one session with --engine and --session. There are: %1.</source>
        <translation>Wählen Sie mit --engine und --session eine Messreihe. Vorhanden: %1.</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>Das Fenster</translation>
    </message>
    <message>
        <source>Create a project, or add to it</source>
        <translation>Projekt anlegen oder ergänzen</translation>
    </message>
    <message>
        <source>One row per point</source>
        <translation>Eine Zeile je Punkt</translation>
    </message>
    <message>
        <source>A figure as PNG, SVG or PDF</source>
        <translation>Ein Diagramm als PNG, SVG oder PDF</translation>
    </message>
    <message>
        <source>Values of a map</source>
        <translation>Werte eines Kennfelds</translation>
    </message>
    <message>
        <source>Wrong and suspicious readings</source>
        <translation>Falsche und verdächtige Messwerte</translation>
    </message>
    <message>
        <source>Cycle results</source>
        <translation>Zyklusergebnisse</translation>
    </message>
    <message>
        <source>Probe factors</source>
        <translation>Sondenfaktoren</translation>
    </message>
    <message>
        <source>The whole report</source>
        <translation>Der ganze Bericht</translation>
    </message>
    <message>
        <source>The version</source>
        <translation>Die Version</translation>
    </message>
    <message>
        <source>Dynomap, a workbench for engine mapping. Usage:</source>
        <translation>Dynomap, eine Arbeitsumgebung für Motorkennfelder. Aufruf:</translation>
    </message>
    <message>
        <source>&quot;dynomap COMMAND --help&quot; lists the options.
Built-in inputs: %1.</source>
        <translation>„dynomap BEFEHL --help“ listet die Optionen auf.
Eingebaute Eingaben: %1.</translation>
    </message>
    <message>
        <source>See &quot;dynomap %1 --help&quot;.</source>
        <translation>Siehe „dynomap %1 --help“.</translation>
    </message>
    <message>
        <source>Unknown command &quot;%1&quot;. See &quot;dynomap --help&quot;.</source>
        <translation>Unbekannter Befehl „%1“. Siehe „dynomap --help“.</translation>
    </message>
    <message>
        <source>There is no display for the window. The commands need none; see &quot;dynomap --help&quot;.</source>
        <translation>Für das Fenster gibt es keine Anzeige. Die Befehle brauchen keine; siehe „dynomap --help“.</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Betriebspunkte</translation>
    </message>
    <message>
        <source>smooth fit</source>
        <translation>glatte Anpassung</translation>
    </message>
    <message>
        <source>linear interpolation</source>
        <translation>lineare Interpolation</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>What to map; by default bsfc.</source>
        <translation>Die Größe des Kennfelds; Vorgabe ist bsfc.</translation>
    </message>
    <message>
        <source>A place in rpm and Nm; may be repeated.</source>
        <translation>Eine Stelle in 1/min und Nm; wiederholbar.</translation>
    </message>
    <message>
        <source>Breakpoints in rpm: 1000,1500 or 1000:250:4000.</source>
        <translation>Stützstellen in 1/min: 1000,1500 oder 1000:250:4000.</translation>
    </message>
    <message>
        <source>Breakpoints in Nm.</source>
        <translation>Stützstellen in Nm.</translation>
    </message>
    <message>
        <source>Write a matrix in place of a list.</source>
        <translation>Eine Matrix statt einer Liste schreiben.</translation>
    </message>
    <message>
        <source>How to fit; by default smooth.</source>
        <translation>Art der Anpassung; Vorgabe ist smooth.</translation>
    </message>
    <message>
        <source>Measure both fits at modes left out in turn.</source>
        <translation>Beide Anpassungen an reihum ausgelassenen Betriebspunkten prüfen.</translation>
    </message>
    <message>
        <source>A channel over speed and torque. Formats: those of a table, and mat, vmap, vfld.</source>
        <translation>Ein Kanal über Drehzahl und Drehmoment. Formate: die einer Tabelle sowie mat, vmap, vfld.</translation>
    </message>
    <message>
        <source>--at: &quot;%1&quot; must be SPEED,TORQUE.</source>
        <translation>--at: „%1“ muss DREHZAHL,DREHMOMENT sein.</translation>
    </message>
    <message>
        <source>%1, a kept figure&apos;s name, or all.</source>
        <translation>%1, der Name eines abgelegten Diagramms oder all.</translation>
    </message>
    <message>
        <source>Tune the figure: %1.</source>
        <translation>Das Diagramm anpassen: %1.</translation>
    </message>
    <message>
        <source>The size; in pixels without a unit. By default 200x133mm.</source>
        <translation>Die Größe; ohne Einheit in Pixeln. Vorgabe ist 200x133mm.</translation>
    </message>
    <message>
        <source>The resolution of a PNG; by default 150.</source>
        <translation>Die Auflösung eines PNG; Vorgabe ist 150.</translation>
    </message>
    <message>
        <source>Draws a figure as png, svg or pdf. Several inputs are compared.</source>
        <translation>Zeichnet ein Diagramm als png, svg oder pdf. Mehrere Eingaben werden verglichen.</translation>
    </message>
    <message>
        <source>Name the figure with --figure.</source>
        <translation>Nennen Sie das Diagramm mit --figure.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>One-sided risk; by default 2.5.</source>
        <translation>Einseitiges Risiko; Vorgabe ist 2.5.</translation>
    </message>
    <message>
        <source>Rake angles averaged; by default 3.</source>
        <translation>Zahl der gemittelten Rechenwinkel; Vorgabe ist 3.</translation>
    </message>
    <message>
        <source>Spacing of the tips; by default equal area.</source>
        <translation>Anordnung der Öffnungen; Vorgabe ist flächengleich.</translation>
    </message>
    <message>
        <source>By default index, where CO₂ was measured.</source>
        <translation>Vorgabe ist index, sofern CO₂ gemessen wurde.</translation>
    </message>
    <message>
        <source>With centre port</source>
        <translation>Mit Mittelöffnung</translation>
    </message>
    <message>
        <source>With small engines</source>
        <translation>Mit kleinen Triebwerken</translation>
    </message>
    <message>
        <source>With mixed flow</source>
        <translation>Mit Mischstrom</translation>
    </message>
    <message>
        <source>Also list every pf and Sa.</source>
        <translation>Auch alle pf und Sa auflisten.</translation>
    </message>
    <message>
        <source>Effect of reversing each option</source>
        <translation>Wirkung der Umkehr jeder Option</translation>
    </message>
    <message>
        <source>Without an input: a factor to apply, or co, nox, smoke or hc for the recommended one.</source>
        <translation>Ohne Eingabe: der anzuwendende Faktor, oder co, nox, smoke oder hc für den empfohlenen.</translation>
    </message>
    <message>
        <source>A measurement to adjust by --pf.</source>
        <translation>Ein Messwert, der mit --pf angepasst wird.</translation>
    </message>
    <message>
        <source>A limit to adjust by --pf.</source>
        <translation>Ein Grenzwert, der mit --pf angepasst wird.</translation>
    </message>
    <message>
        <source>Without an input: a real rake&apos;s sample.</source>
        <translation>Ohne Eingabe: die Probe eines realen Rechens.</translation>
    </message>
    <message>
        <source>Traverse average</source>
        <translation>Mittel der Traverse</translation>
    </message>
    <message>
        <source>Fuel/air ratio of the rake</source>
        <translation>Kraftstoff-Luft-Verhältnis des Rechens</translation>
    </message>
    <message>
        <source>Fuel/air ratio of the traverse</source>
        <translation>Kraftstoff-Luft-Verhältnis der Traverse</translation>
    </message>
    <message>
        <source>Sampling probe factors by SAE AIR4068A</source>
        <translation>Faktoren für Entnahmesonden nach SAE AIR4068A</translation>
    </message>
    <message>
        <source>No traverse found. It needs radius and angle, or x and y, with CO, NOx, THC, smoke or CO₂; or else sapool and mean_pf.</source>
        <translation>Keine Traverse gefunden. Nötig sind Radius und Winkel oder x und y, mit CO, NOx, THC, Rauchzahl oder CO₂; oder aber sapool und mean_pf.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Verfasser</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>An image above the title.</source>
        <translation>Ein Bild über dem Titel.</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>The sections in order, of: %1.</source>
        <translation>Die Abschnitte in ihrer Reihenfolge, aus: %1.</translation>
    </message>
    <message>
        <source>Print the points across the page.</source>
        <translation>Die Punkte nebeneinander drucken.</translation>
    </message>
    <message>
        <source>Include this test cycle.</source>
        <translation>Diesen Prüfzyklus aufnehmen.</translation>
    </message>
    <message>
        <source>The columns; by default all readings and results.</source>
        <translation>Die Spalten; Vorgabe sind alle Messwerte und Ergebnisse.</translation>
    </message>
    <message>
        <source>One row per point, in file order. Formats: csv, tsv, xlsx, md, tex, html.</source>
        <translation>Eine Zeile je Punkt, in der Reihenfolge der Datei. Formate: csv, tsv, xlsx, md, tex, html.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 überschreitet die Grenze von %2 MB.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>%1 is recorded as %2, but the readings give %3.</source>
        <translation>%1 ist mit %2 protokolliert, aber die Messwerte ergeben %3.</translation>
    </message>
    <message>
        <source>%1 cannot be %2.</source>
        <translation>%1 kann nicht %2 sein.</translation>
    </message>
    <message>
        <source>No combustion of this fuel gives this CO, CO₂ and O₂.</source>
        <translation>Keine Verbrennung dieses Kraftstoffs ergibt diese Werte für CO, CO₂ und O₂.</translation>
    </message>
    <message>
        <source>This power from this fuel rate is past the efficiency that engines reach.</source>
        <translation>Diese Leistung bei diesem Verbrauch übersteigt den Wirkungsgrad, den Motoren erreichen.</translation>
    </message>
    <message>
        <source>Air flow over fuel flow is %1 times the measured air/fuel ratio.</source>
        <translation>Luftmassenstrom durch Kraftstoffmassenstrom ist das %1-Fache des gemessenen Luft-Kraftstoff-Verhältnisses.</translation>
    </message>
    <message>
        <source>The carbon in the exhaust differs from the metered fuel by %1 %.</source>
        <translation>Der Kohlenstoff im Abgas weicht um %1 % vom gemessenen Kraftstoff ab.</translation>
    </message>
    <message>
        <source>Check the units and the settings.</source>
        <translation>Prüfen Sie die Einheiten und die Einstellungen.</translation>
    </message>
    <message>
        <source>At most points: %1</source>
        <translation>An den meisten Punkten: %1</translation>
    </message>
    <message>
        <source>Points: %1.</source>
        <translation>Punkte: %1.</translation>
    </message>
    <message>
        <source>The number %1 is used for %2 points.</source>
        <translation>Die Nummer %1 ist für %2 Punkte vergeben.</translation>
    </message>
    <message>
        <source>%1 is %2, far from the %3 to %4 of the other points.</source>
        <translation>%1 beträgt %2, weit entfernt von den %3 bis %4 der übrigen Punkte.</translation>
    </message>
    <message>
        <source>Air probably leaked into the sample line: O₂ is at least %1 % even where CO is over 2 %.</source>
        <translation>Vermutlich drang Falschluft in die Entnahmeleitung: O₂ beträgt mindestens %1 %, selbst wo CO über 2 % liegt.</translation>
    </message>
    <message>
        <source>It lasted from %1 to %2.</source>
        <translation>Das dauerte von %1 bis %2.</translation>
    </message>
    <message>
        <source>%1 is probably %2, not %3 (%4).</source>
        <translation>%1 ist vermutlich %2 statt %3 (%4).</translation>
    </message>
    <message>
        <source>Further points with contradictions: %1.</source>
        <translation>Weitere Punkte mit Widersprüchen: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>a moved decimal point</source>
        <translation>ein verrutschtes Komma</translation>
    </message>
    <message>
        <source>a wrong sign</source>
        <translation>ein falsches Vorzeichen</translation>
    </message>
    <message>
        <source>two swapped digits</source>
        <translation>ein Zahlendreher</translation>
    </message>
    <message>
        <source>a dropped digit</source>
        <translation>eine fehlende Ziffer</translation>
    </message>
    <message>
        <source>a digit too many</source>
        <translation>eine Ziffer zu viel</translation>
    </message>
    <message>
        <source>one wrong digit</source>
        <translation>eine falsche Ziffer</translation>
    </message>
    <message>
        <source>the neighbouring point&apos;s value</source>
        <translation>der Wert des Nachbarpunkts</translation>
    </message>
    <message>
        <source>solved from the other values</source>
        <translation>aus den übrigen Werten berechnet</translation>
    </message>
    <message>
        <source>The fuel rate is %1, but the other points suggest about %2 at this speed and torque.</source>
        <translation>Der Verbrauch beträgt %1, aber die übrigen Punkte lassen bei dieser Drehzahl und Last etwa %2 erwarten.</translation>
    </message>
    <message>
        <source>The fuel rate is %1 times what its neighbours on the speed line suggest.</source>
        <translation>Der Verbrauch ist das %1-Fache dessen, was die Nachbarpunkte gleicher Drehzahl erwarten lassen.</translation>
    </message>
    <message>
        <source>Repeats of this mode disagree: the fuel rate runs from %1 to %2.</source>
        <translation>Wiederholungen dieses Betriebspunkts weichen ab: Der Verbrauch reicht von %1 bis %2.</translation>
    </message>
    <message>
        <source>At the same speed and load, the fuel rate drifts by %1 % from the first day to the last.</source>
        <translation>Bei gleicher Drehzahl und Last driftet der Verbrauch vom ersten bis zum letzten Tag um %1 %.</translation>
    </message>
    <message>
        <source>At the same speed and load, the fuel rate drifts by %1 % from the first point to the last.</source>
        <translation>Bei gleicher Drehzahl und Last driftet der Verbrauch vom ersten bis zum letzten Punkt um %1 %.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a mode&apos;s speed. Write one of: %2.</source>
        <translation>„%1“ ist keine Drehzahl einer Prüfphase. Möglich sind: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a mode&apos;s load. Write one of: %2.</source>
        <translation>„%1“ ist keine Last einer Prüfphase. Möglich sind: %2.</translation>
    </message>
    <message>
        <source>A cycle needs a name and a mode at least.</source>
        <translation>Ein Zyklus braucht einen Namen und mindestens eine Prüfphase.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is taken.</source>
        <translation>Der Name „%1“ ist vergeben.</translation>
    </message>
    <message>
        <source>Mode %1 needs a weight of zero or more.</source>
        <translation>Prüfphase %1 braucht eine Wichtung von null oder mehr.</translation>
    </message>
    <message>
        <source>%1: a cycle needs the header speed,load,weight and a row for each mode.</source>
        <translation>%1: Ein Zyklus braucht die Kopfzeile speed,load,weight und eine Zeile je Prüfphase.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Cycle %1, estimated</source>
        <translation>Zyklus %1, geschätzt</translation>
    </message>
    <message>
        <source>Cycle %1</source>
        <translation>Zyklus %1</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>%1 limit</source>
        <translation>Grenzwert %1</translation>
    </message>
    <message>
        <source>%1 margin, within the limit</source>
        <translation>Abstand %1, Grenzwert eingehalten</translation>
    </message>
    <message>
        <source>%1 margin, OVER the limit</source>
        <translation>Abstand %1, Grenzwert ÜBERSCHRITTEN</translation>
    </message>
    <message>
        <source>Weighted power</source>
        <translation>Gewichtete Leistung</translation>
    </message>
    <message>
        <source>Estimated modes</source>
        <translation>Geschätzte Prüfphasen</translation>
    </message>
    <message>
        <source>Modes of cycle %1</source>
        <translation>Prüfphasen des Zyklus %1</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Prüfphase</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Wichtung</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>geschätzt</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>nicht gemessen</translation>
    </message>
    <message>
        <source>The time column is read as the time spent at each place.</source>
        <translation>Die Zeitspalte wird als Verweildauer an jeder Stelle gelesen.</translation>
    </message>
    <message>
        <source>The time column is read as time stamps; each place lasts until the next.</source>
        <translation>Die Zeitspalte wird als Zeitstempel gelesen; jede Stelle gilt bis zur nächsten.</translation>
    </message>
    <message>
        <source>A duty cycle needs a column of time, duration or weight.</source>
        <translation>Ein Lastkollektiv braucht eine Spalte mit Zeit, Dauer oder Wichtung.</translation>
    </message>
    <message>
        <source>%1: speed, torque, and time or weight are all needed.</source>
        <translation>%1: Drehzahl, Drehmoment und Zeit oder Wichtung sind alle nötig.</translation>
    </message>
    <message>
        <source>Duty cycle %1, estimated from the maps</source>
        <translation>Lastkollektiv %1, aus den Kennfeldern geschätzt</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>Messreihe</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>%1: line %2 of the duty cycle (%3 rpm, %4 Nm) lies outside the map of %5.</source>
        <translation>%1: Zeile %2 des Lastkollektivs (%3 1/min, %4 Nm) liegt außerhalb des Kennfelds für %5.</translation>
    </message>
    <message>
        <source>Fuel</source>
        <translation>Kraftstoff</translation>
    </message>
    <message>
        <source>%1, total</source>
        <translation>%1, gesamt</translation>
    </message>
    <message>
        <source>Modes are matched by speed and torque, with rated speed %1 rpm and intermediate speed %2 rpm.</source>
        <translation>Die Prüfphasen werden nach Drehzahl und Drehmoment zugeordnet, mit Nenndrehzahl %1 1/min und Zwischendrehzahl %2 1/min.</translation>
    </message>
    <message>
        <source>Modes are taken from the mode column.</source>
        <translation>Die Prüfphasen stammen aus der Spalte „Prüfphase“.</translation>
    </message>
    <message>
        <source>Sample: %1</source>
        <translation>Entnahme: %1</translation>
    </message>
    <message>
        <source>The weights add up to %1 and are used as they are.</source>
        <translation>Die Wichtungen ergeben zusammen %1 und werden unverändert verwendet.</translation>
    </message>
    <message>
        <source>Mode %1 has no power.</source>
        <translation>Für Prüfphase %1 fehlt die Leistung.</translation>
    </message>
    <message>
        <source>The speed of mode %1 is unknown. Set the engine&apos;s rated and idle speeds.</source>
        <translation>Die Drehzahl der Prüfphase %1 ist unbekannt. Geben Sie Nenn- und Leerlaufdrehzahl des Motors an.</translation>
    </message>
    <message>
        <source>Mode %1, at %2, was not measured and lies outside the measured envelope.</source>
        <translation>Prüfphase %1 bei %2 wurde nicht gemessen und liegt außerhalb des Messbereichs.</translation>
    </message>
    <message>
        <source>Mode %1, at %2, was not measured; the map can estimate it.</source>
        <translation>Prüfphase %1 bei %2 wurde nicht gemessen; sie kann aus dem Kennfeld geschätzt werden.</translation>
    </message>
    <message>
        <source>%1 is missing in mode %2, so it has no result.</source>
        <translation>%1 fehlt in Prüfphase %2 und hat daher kein Ergebnis.</translation>
    </message>
    <message>
        <source>ESTIMATED: modes taken from the map, not measured: %1.</source>
        <translation>GESCHÄTZT: Prüfphasen aus dem Kennfeld, nicht gemessen: %1.</translation>
    </message>
    <message>
        <source>The MATLAB file could not be made.</source>
        <translation>Die MATLAB-Datei konnte nicht erstellt werden.</translation>
    </message>
    <message>
        <source>A full-load curve needs full-load points at two speeds at least.</source>
        <translation>Eine Volllastkurve braucht Volllastpunkte bei mindestens zwei Drehzahlen.</translation>
    </message>
    <message>
        <source>Motoring torque was not measured and is written as zero.</source>
        <translation>Das Schleppmoment wurde nicht gemessen und wird als null geschrieben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a number nor FIRST:STEP:LAST with up to 1000 steps.</source>
        <translation>„%1“ ist weder eine Zahl noch ANFANG:SCHRITT:ENDE mit bis zu 1000 Schritten.</translation>
    </message>
    <message>
        <source>A MATLAB file holds a matrix; give breakpoints, not single places.</source>
        <translation>Eine MATLAB-Datei enthält eine Matrix; geben Sie Stützstellen statt einzelner Stellen an.</translation>
    </message>
    <message>
        <source>A worksheet holds at most %1 rows. Export as CSV instead.</source>
        <translation>Ein Tabellenblatt fasst höchstens %1 Zeilen. Exportieren Sie stattdessen als CSV.</translation>
    </message>
    <message>
        <source>An axis must rise from its minimum to its maximum, and stay above zero where it is logarithmic.</source>
        <translation>Eine Achse muss vom Minimum zum Maximum steigen und, wenn sie logarithmisch ist, über null bleiben.</translation>
    </message>
    <message>
        <source>There is no session to show.</source>
        <translation>Es gibt keine Messreihe zum Anzeigen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is text, not a number.</source>
        <translation>„%1“ ist Text und keine Zahl.</translation>
    </message>
    <message>
        <source>%1 has more than %2 different values, too many to group by.</source>
        <translation>%1 hat mehr als %2 verschiedene Werte, zu viele zum Gruppieren.</translation>
    </message>
    <message>
        <source>No point has both %1 and %2.</source>
        <translation>Kein Punkt hat sowohl %1 als auch %2.</translation>
    </message>
    <message>
        <source>%1 vs. %2</source>
        <translation>%1 über %2</translation>
    </message>
    <message>
        <source>points at or below zero, off the logarithmic axis: %1</source>
        <translation>Punkte bei oder unter null, außerhalb der logarithmischen Achse: %1</translation>
    </message>
    <message>
        <source>the lightest loads lie above the axis</source>
        <translation>die kleinsten Lasten liegen oberhalb der Achse</translation>
    </message>
    <message>
        <source>Share of the result</source>
        <translation>Anteil am Ergebnis</translation>
    </message>
    <message>
        <source>Each mode&apos;s share in cycle %1</source>
        <translation>Anteile der Prüfphasen im Zyklus %1</translation>
    </message>
    <message>
        <source>Estimated mode</source>
        <translation>Geschätzte Prüfphase</translation>
    </message>
    <message>
        <source>Mode not measured</source>
        <translation>Nicht gemessene Prüfphase</translation>
    </message>
    <message>
        <source>Measured mode</source>
        <translation>Gemessene Prüfphase</translation>
    </message>
    <message>
        <source>A difference map needs exactly two sessions.</source>
        <translation>Ein Differenzkennfeld braucht genau zwei Messreihen.</translation>
    </message>
    <message>
        <source>The two maps have no region in common.</source>
        <translation>Die beiden Kennfelder haben keinen gemeinsamen Bereich.</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Top of the map: %1</source>
        <translation>Oberer Rand: %1</translation>
    </message>
    <message>
        <source>%1: %2 less %3</source>
        <translation>%1: %2 minus %3</translation>
    </message>
    <message>
        <source>too few interior modes to cross-validate</source>
        <translation>zu wenige innere Betriebspunkte für eine Kreuzvalidierung</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>Maker&apos;s rating</source>
        <translation>Herstellerangabe</translation>
    </message>
    <message>
        <source>rated %1</source>
        <translation>Nennwert %1</translation>
    </message>
    <message>
        <source>Performance at full load</source>
        <translation>Volllastverhalten</translation>
    </message>
    <message>
        <source>corrected to %1</source>
        <translation>korrigiert nach %1</translation>
    </message>
    <message>
        <source>A map can have at most 60 levels.</source>
        <translation>Ein Kennfeld kann höchstens 60 Stufen haben.</translation>
    </message>
    <message>
        <source>Not defined where the engine gives no power.</source>
        <translation>Nicht definiert, wo der Motor keine Leistung abgibt.</translation>
    </message>
    <message>
        <source>Constant power</source>
        <translation>Konstante Leistung</translation>
    </message>
    <message>
        <source>Best-efficiency line</source>
        <translation>Linie besten Wirkungsgrads</translation>
    </message>
    <message>
        <source>Predicted too high</source>
        <translation>Vorhersage zu hoch</translation>
    </message>
    <message>
        <source>Predicted too low</source>
        <translation>Vorhersage zu niedrig</translation>
    </message>
    <message>
        <source>Full load</source>
        <translation>Volllast</translation>
    </message>
    <message>
        <source>Motoring</source>
        <translation>Schleppbetrieb</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Best on the map</source>
        <translation>Bestpunkt im Kennfeld</translation>
    </message>
    <message>
        <source>Best measured</source>
        <translation>Bester Messpunkt</translation>
    </message>
    <message>
        <source>a factor of %1</source>
        <translation>ein Faktor von %1</translation>
    </message>
    <message>
        <source>%1 map</source>
        <translation>Kennfeld: %1</translation>
    </message>
    <message>
        <source>cross-validated RMS error: %1</source>
        <translation>kreuzvalidierter RMS-Fehler: %1</translation>
    </message>
    <message>
        <source>There is no such traverse with points to draw.</source>
        <translation>Es gibt keine solche Traverse mit Punkten zum Zeichnen.</translation>
    </message>
    <message>
        <source>Traverse points</source>
        <translation>Traversenpunkte</translation>
    </message>
    <message>
        <source>Rake</source>
        <translation>Rechen</translation>
    </message>
    <message>
        <source>Average %1 · rake at %2°: pf = %3 (%4)</source>
        <translation>Mittel %1 · Rechen bei %2°: pf = %3 (%4)</translation>
    </message>
    <message>
        <source>index</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>level</source>
        <translation>Konzentration</translation>
    </message>
    <message>
        <source>Rake angle</source>
        <translation>Rechenwinkel</translation>
    </message>
    <message>
        <source>%1 tips per arm</source>
        <translation>%1 Öffnungen je Arm</translation>
    </message>
    <message>
        <source>pf against angle and tip count</source>
        <translation>pf über Winkel und Zahl der Öffnungen</translation>
    </message>
    <message>
        <source>Your choice</source>
        <translation>Ihre Wahl</translation>
    </message>
    <message>
        <source>There is no channel &quot;%1&quot;.</source>
        <translation>Es gibt keinen Kanal „%1“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be converted to &quot;%2&quot;.</source>
        <translation>„%1“ lässt sich nicht in „%2“ umrechnen.</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;. The columns are: %2.</source>
        <translation>Es gibt keine Spalte „%1“. Die Spalten sind: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read in %2. %3.</source>
        <translation>„%1“ wird in %2 gelesen. %3.</translation>
    </message>
    <message>
        <source>Power agrees with speed and torque</source>
        <translation>Die Leistung passt zu Drehzahl und Drehmoment</translation>
    </message>
    <message>
        <source>BSFC agrees with fuel rate and power</source>
        <translation>Der spezifische Verbrauch passt zu Verbrauch und Leistung</translation>
    </message>
    <message>
        <source>%1 could be any of %2.</source>
        <translation>Für %1 kommen infrage: %2.</translation>
    </message>
    <message>
        <source>All keep their own names.</source>
        <translation>Alle behalten ihren eigenen Namen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits better</source>
        <translation>„%1“ passt besser</translation>
    </message>
    <message>
        <source>&quot;%1&quot; states no unit; assumed %2.</source>
        <translation>„%1“ nennt keine Einheit; angenommen wird %2.</translation>
    </message>
    <message>
        <source>Name; the unit is assumed</source>
        <translation>Name; die Einheit ist angenommen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks like %2, but states no unit.</source>
        <translation>„%1“ sieht aus wie %2, nennt aber keine Einheit.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks like %2, but its unit &quot;%3&quot; is unknown.</source>
        <translation>„%1“ sieht aus wie %2, aber die Einheit „%3“ ist unbekannt.</translation>
    </message>
    <message>
        <source>It keeps its own name.</source>
        <translation>Die Spalte behält ihren eigenen Namen.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Name and unit</source>
        <translation>Name und Einheit</translation>
    </message>
    <message>
        <source>Not a known channel</source>
        <translation>Kein bekannter Kanal</translation>
    </message>
    <message>
        <source>Line %1 has more numbers than the header has names, so its point is left empty: %2</source>
        <translation>Zeile %1 hat mehr Zahlen als die Kopfzeile Namen, daher bleibt ihr Punkt leer: %2</translation>
    </message>
    <message>
        <source>Line %1, column %2 (%3): &quot;%4&quot; is not a usable number; the cell is left empty.</source>
        <translation>Zeile %1, Spalte %2 (%3): „%4“ ist keine brauchbare Zahl; die Zelle bleibt leer.</translation>
    </message>
    <message>
        <source>Further bad cells: %1.</source>
        <translation>Weitere fehlerhafte Zellen: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;: formulas without a stored value are left empty (%2).</source>
        <translation>„%1“: Formeln ohne gespeicherten Wert bleiben leer (%2).</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; could have a decimal mark or a thousands separator.</source>
        <translation>Zeile %1: „%2“ könnte ein Dezimal- oder ein Tausendertrennzeichen enthalten.</translation>
    </message>
    <message>
        <source>There are more cells than the limit of %1.</source>
        <translation>Die Zahl der Zellen überschreitet die Grenze von %1.</translation>
    </message>
    <message>
        <source>The dates could have the day or the month first, so they are kept as they are written.</source>
        <translation>Im Datum könnte der Tag oder der Monat vorn stehen; es bleibt daher wie geschrieben.</translation>
    </message>
    <message>
        <source>The text cannot be read as &quot;%1&quot;.</source>
        <translation>Der Text lässt sich nicht als „%1“ lesen.</translation>
    </message>
    <message>
        <source>This is neither text nor a workbook.</source>
        <translation>Dies ist weder Text noch eine Arbeitsmappe.</translation>
    </message>
    <message>
        <source>The cells take more than the limit of %1 MB.</source>
        <translation>Die Zellen überschreiten die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>Line %1 has more than the limit of %2 columns.</source>
        <translation>Zeile %1 überschreitet die Grenze von %2 Spalten.</translation>
    </message>
    <message>
        <source>Line %1 has a cell longer than the limit of %2 kB.</source>
        <translation>Eine Zelle in Zeile %1 überschreitet die Grenze von %2 kB.</translation>
    </message>
    <message>
        <source>There are more rows than the limit of %1.</source>
        <translation>Die Zahl der Zeilen überschreitet die Grenze von %1.</translation>
    </message>
    <message>
        <source>The row of units is out of line by one cell and was moved to fit the names.</source>
        <translation>Die Einheitenzeile ist um eine Zelle versetzt und wurde passend zu den Namen verschoben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read in %2, as VECTO would read it.</source>
        <translation>„%1“ wird in %2 gelesen, wie VECTO es täte.</translation>
    </message>
    <message>
        <source>No engine data found. Looked for a table with engine speed and torque, power or BMEP, or for an exhaust traverse.</source>
        <translation>Keine Motordaten gefunden. Gesucht wurde eine Tabelle mit Drehzahl und Drehmoment, Leistung oder Mitteldruck, oder eine Abgastraverse.</translation>
    </message>
    <message>
        <source>Found no table.</source>
        <translation>Es wurde keine Tabelle gefunden.</translation>
    </message>
    <message>
        <source>Found the columns %1.</source>
        <translation>Gefunden wurden die Spalten %1.</translation>
    </message>
    <message>
        <source>There is no sheet &quot;%1&quot;. The sheets are: %2.</source>
        <translation>Es gibt kein Blatt „%1“. Die Blätter sind: %2.</translation>
    </message>
    <message>
        <source>Read the sheet &quot;%1&quot;. These also hold data: %2.</source>
        <translation>Das Blatt „%1“ wurde gelesen. Auch diese enthalten Daten: %2.</translation>
    </message>
    <message>
        <source>This is a full-load sweep; its pull is the full-load curve.</source>
        <translation>Dies ist ein Volllasthochlauf; er wird zur Volllastkurve.</translation>
    </message>
    <message>
        <source>The log has no stretch of %1 s within %2 rpm and %3 Nm.</source>
        <translation>Der Zeitschrieb hat keinen Abschnitt von %1 s innerhalb von %2 1/min und %3 Nm.</translation>
    </message>
    <message>
        <source>Points, running across the page: %1.</source>
        <translation>Nebeneinander stehende Punkte: %1.</translation>
    </message>
    <message>
        <source>Points, from a matrix of speed and load: %1.</source>
        <translation>Punkte aus einer Matrix von Drehzahl und Last: %1.</translation>
    </message>
    <message>
        <source>The table has a header but no points.</source>
        <translation>Die Tabelle hat eine Kopfzeile, aber keine Punkte.</translation>
    </message>
    <message>
        <source>The text is not Unicode; read as %1.</source>
        <translation>Der Text ist kein Unicode; gelesen als %1.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>Line %1 (&quot;%2&quot;) is a summary, not a point.</source>
        <translation>Zeile %1 („%2“) ist eine Zusammenfassung und kein Punkt.</translation>
    </message>
    <message>
        <source>By the order of the labels, speed runs across the matrix.</source>
        <translation>Nach der Reihenfolge der Beschriftungen verläuft die Drehzahl in der Matrix waagerecht.</translation>
    </message>
    <message>
        <source>By the order of the labels, speed runs down the matrix.</source>
        <translation>Nach der Reihenfolge der Beschriftungen verläuft die Drehzahl in der Matrix senkrecht.</translation>
    </message>
    <message>
        <source>It has no known unit.</source>
        <translation>Es fehlt eine bekannte Einheit.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; was not used. %3</source>
        <translation>Zeile %1: „%2“ wurde nicht verwendet. %3</translation>
    </message>
    <message>
        <source>To find steady stretches, a log needs time, speed and torque or power.</source>
        <translation>Um stationäre Abschnitte zu finden, braucht ein Zeitschrieb Zeit, Drehzahl und Drehmoment oder Leistung.</translation>
    </message>
    <message>
        <source>The workbook is damaged.</source>
        <translation>Die Arbeitsmappe ist beschädigt.</translation>
    </message>
    <message>
        <source>This archive is not an .xlsx workbook. Save it as .xlsx or as CSV.</source>
        <translation>Dieses Archiv ist keine .xlsx-Arbeitsmappe. Speichern Sie es als .xlsx oder als CSV.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of %1 MB.</source>
        <translation>Die Arbeitsmappe überschreitet entpackt die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>Peak torque</source>
        <translation>Höchstes Drehmoment</translation>
    </message>
    <message>
        <source>Speed of peak torque</source>
        <translation>Drehzahl bei höchstem Drehmoment</translation>
    </message>
    <message>
        <source>Rated torque</source>
        <translation>Nenndrehmoment</translation>
    </message>
    <message>
        <source>Peak torque against rating</source>
        <translation>Höchstes Drehmoment gegenüber Nennwert</translation>
    </message>
    <message>
        <source>Peak power</source>
        <translation>Höchstleistung</translation>
    </message>
    <message>
        <source>Speed of peak power</source>
        <translation>Drehzahl bei Höchstleistung</translation>
    </message>
    <message>
        <source>Rated power</source>
        <translation>Nennleistung</translation>
    </message>
    <message>
        <source>Peak power against rating</source>
        <translation>Höchstleistung gegenüber Nennwert</translation>
    </message>
    <message>
        <source>Specific power</source>
        <translation>Literleistung</translation>
    </message>
    <message>
        <source>Peak BMEP</source>
        <translation>Höchster Mitteldruck</translation>
    </message>
    <message>
        <source>Best measured BSFC</source>
        <translation>Bester gemessener spez. Verbrauch</translation>
    </message>
    <message>
        <source>Speed of best BSFC</source>
        <translation>Drehzahl im Bestpunkt</translation>
    </message>
    <message>
        <source>Torque of best BSFC</source>
        <translation>Drehmoment im Bestpunkt</translation>
    </message>
    <message>
        <source>BSFC at 2000 rpm and 2 bar, from the map</source>
        <translation>Spez. Verbrauch bei 2000 1/min und 2 bar, aus dem Kennfeld</translation>
    </message>
    <message>
        <source>Idle fuel rate</source>
        <translation>Leerlaufverbrauch</translation>
    </message>
    <message>
        <source>Idle speed</source>
        <translation>Leerlaufdrehzahl</translation>
    </message>
    <message>
        <source>Repeatability of fuel rate (pooled SD)</source>
        <translation>Wiederholbarkeit des Verbrauchs (gepoolte Standardabweichung)</translation>
    </message>
    <message>
        <source>Repeated modes</source>
        <translation>Wiederholte Betriebspunkte</translation>
    </message>
    <message>
        <source>Key figures</source>
        <translation>Kennwerte</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>The power corrections differ (%1).</source>
        <translation>Die Leistungskorrekturen unterscheiden sich (%1).</translation>
    </message>
    <message>
        <source>as recorded</source>
        <translation>wie protokolliert</translation>
    </message>
    <message>
        <source>The fuels differ (%1).</source>
        <translation>Die Kraftstoffe unterscheiden sich (%1).</translation>
    </message>
    <message>
        <source>The sample locations differ (%1).</source>
        <translation>Die Entnahmestellen unterscheiden sich (%1).</translation>
    </message>
    <message>
        <source>A map needs four operating points at least, with more than one load at a speed.</source>
        <translation>Ein Kennfeld braucht mindestens vier Betriebspunkte, mit mehr als einer Last bei einer Drehzahl.</translation>
    </message>
    <message>
        <source>The points lie on one line, so they span no map.</source>
        <translation>Die Punkte liegen auf einer Linie und spannen daher kein Kennfeld auf.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Sample location</source>
        <translation>Entnahmestelle</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Ausgeschlossen</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Drehmoment</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Correction factor</source>
        <translation>Korrekturfaktor</translation>
    </message>
    <message>
        <source>Corrected torque</source>
        <translation>Korrigiertes Drehmoment</translation>
    </message>
    <message>
        <source>Corrected power</source>
        <translation>Korrigierte Leistung</translation>
    </message>
    <message>
        <source>BMEP</source>
        <translation>Mitteldruck</translation>
    </message>
    <message>
        <source>Piston speed</source>
        <translation>Kolbengeschwindigkeit</translation>
    </message>
    <message>
        <source>Full-load torque</source>
        <translation>Volllastmoment</translation>
    </message>
    <message>
        <source>Motoring torque</source>
        <translation>Schleppmoment</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Fuel volume</source>
        <translation>Kraftstoffvolumen</translation>
    </message>
    <message>
        <source>Fuel time</source>
        <translation>Verbrauchsmesszeit</translation>
    </message>
    <message>
        <source>Fuel temperature</source>
        <translation>Kraftstofftemperatur</translation>
    </message>
    <message>
        <source>Fuel volume flow</source>
        <translation>Kraftstoffvolumenstrom</translation>
    </message>
    <message>
        <source>Fuel volume factor</source>
        <translation>Kraftstoffvolumenfaktor</translation>
    </message>
    <message>
        <source>Metered fuel rate</source>
        <translation>Gemessener Verbrauch</translation>
    </message>
    <message>
        <source>Fuel rate</source>
        <translation>Verbrauch</translation>
    </message>
    <message>
        <source>Fuel per litre and cycle</source>
        <translation>Kraftstoff je Liter und Arbeitsspiel</translation>
    </message>
    <message>
        <source>BSFC</source>
        <translation>Spez. Verbrauch</translation>
    </message>
    <message>
        <source>Corrected BSFC</source>
        <translation>Korrigierter spez. Verbrauch</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Wirkungsgrad</translation>
    </message>
    <message>
        <source>Stoichiometric air/fuel ratio</source>
        <translation>Stöchiometrischer Luftbedarf</translation>
    </message>
    <message>
        <source>Air/fuel ratio from gases</source>
        <translation>Luft/Kraftstoff aus Abgas</translation>
    </message>
    <message>
        <source>Air/fuel ratio from flows</source>
        <translation>Luft/Kraftstoff aus Massenströmen</translation>
    </message>
    <message>
        <source>Air/fuel ratio</source>
        <translation>Luft/Kraftstoff</translation>
    </message>
    <message>
        <source>Lambda</source>
        <translation>Lambda</translation>
    </message>
    <message>
        <source>Air flow</source>
        <translation>Luftmassenstrom</translation>
    </message>
    <message>
        <source>Exhaust flow</source>
        <translation>Abgasmassenstrom</translation>
    </message>
    <message>
        <source>Barometer</source>
        <translation>Luftdruck</translation>
    </message>
    <message>
        <source>Air temperature</source>
        <translation>Lufttemperatur</translation>
    </message>
    <message>
        <source>Dewpoint</source>
        <translation>Taupunkt</translation>
    </message>
    <message>
        <source>Relative humidity</source>
        <translation>Relative Feuchte</translation>
    </message>
    <message>
        <source>Saturation pressure</source>
        <translation>Sättigungsdruck</translation>
    </message>
    <message>
        <source>Vapour pressure</source>
        <translation>Dampfdruck</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>Feuchte</translation>
    </message>
    <message>
        <source>NOx humidity factor</source>
        <translation>NOx-Feuchtefaktor</translation>
    </message>
    <message>
        <source>Throttle</source>
        <translation>Drosselklappe</translation>
    </message>
    <message>
        <source>Throttle opening</source>
        <translation>Drosselklappenöffnung</translation>
    </message>
    <message>
        <source>Ignition timing</source>
        <translation>Zündzeitpunkt</translation>
    </message>
    <message>
        <source>Manifold vacuum</source>
        <translation>Saugrohrunterdruck</translation>
    </message>
    <message>
        <source>Intake pressure</source>
        <translation>Ansaugdruck</translation>
    </message>
    <message>
        <source>Intake temperature</source>
        <translation>Ansaugtemperatur</translation>
    </message>
    <message>
        <source>Oil temperature</source>
        <translation>Öltemperatur</translation>
    </message>
    <message>
        <source>Oil pressure</source>
        <translation>Öldruck</translation>
    </message>
    <message>
        <source>Coolant temperature</source>
        <translation>Kühlmitteltemperatur</translation>
    </message>
    <message>
        <source>Coolant pressure</source>
        <translation>Kühlmitteldruck</translation>
    </message>
    <message>
        <source>Exhaust temperature</source>
        <translation>Abgastemperatur</translation>
    </message>
    <message>
        <source>Exhaust temperature after catalyst</source>
        <translation>Abgastemperatur nach Katalysator</translation>
    </message>
    <message>
        <source>Exhaust pressure</source>
        <translation>Abgasdruck</translation>
    </message>
    <message>
        <source>%1 background</source>
        <translation>%1-Hintergrund</translation>
    </message>
    <message>
        <source>%1 less background</source>
        <translation>%1 ohne Hintergrund</translation>
    </message>
    <message>
        <source>%1 per mode</source>
        <translation>%1 je Prüfphase</translation>
    </message>
    <message>
        <source>%1 rate</source>
        <translation>%1-Massenstrom</translation>
    </message>
    <message>
        <source>%1 per work</source>
        <translation>%1 je Arbeit</translation>
    </message>
    <message>
        <source>%1 per fuel</source>
        <translation>%1 je Kraftstoff</translation>
    </message>
    <message>
        <source>%1 conversion</source>
        <translation>%1-Konvertierung</translation>
    </message>
    <message>
        <source>PM per work, sulfur adjusted</source>
        <translation>PM je Arbeit, schwefelkorrigiert</translation>
    </message>
    <message>
        <source>Hydrogen</source>
        <translation>Wasserstoff</translation>
    </message>
    <message>
        <source>Wet over dry exhaust</source>
        <translation>Abgas feucht zu trocken</translation>
    </message>
    <message>
        <source>Water in intake air</source>
        <translation>Wasser in der Ansaugluft</translation>
    </message>
    <message>
        <source>Water per dry exhaust</source>
        <translation>Wasser je trockenes Abgas</translation>
    </message>
    <message>
        <source>Fuel carbon per dry exhaust</source>
        <translation>Kraftstoff-Kohlenstoff je trockenes Abgas</translation>
    </message>
    <message>
        <source>Intake air per dry exhaust</source>
        <translation>Ansaugluft je trockenes Abgas</translation>
    </message>
    <message>
        <source>Exhaust molar flow</source>
        <translation>Abgasmolenstrom</translation>
    </message>
    <message>
        <source>Dilute flow</source>
        <translation>Verdünnter Volumenstrom</translation>
    </message>
    <message>
        <source>Dilute volume</source>
        <translation>Verdünntes Volumen</translation>
    </message>
    <message>
        <source>Sample time</source>
        <translation>Entnahmedauer</translation>
    </message>
    <message>
        <source>Dilution air humidity</source>
        <translation>Feuchte der Verdünnungsluft</translation>
    </message>
    <message>
        <source>CO, corrected for the column</source>
        <translation>CO, für die Vorsäule korrigiert</translation>
    </message>
    <message>
        <source>Background CO, corrected for the column</source>
        <translation>CO-Hintergrund, für die Vorsäule korrigiert</translation>
    </message>
    <message>
        <source>Dilution factor</source>
        <translation>Verdünnungsfaktor</translation>
    </message>
    <message>
        <source>Fuel per mode by carbon balance</source>
        <translation>Kraftstoff je Prüfphase aus Kohlenstoffbilanz</translation>
    </message>
    <message>
        <source>Carbon balance error</source>
        <translation>Fehler der Kohlenstoffbilanz</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Motor</translation>
    </message>
    <message>
        <source>Power setting</source>
        <translation>Laststufe</translation>
    </message>
    <message>
        <source>Constituent</source>
        <translation>Bestandteil</translation>
    </message>
    <message>
        <source>Small engine</source>
        <translation>Kleines Triebwerk</translation>
    </message>
    <message>
        <source>Mixed flow</source>
        <translation>Mischstrom</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Smoke number</source>
        <translation>Rauchzahl</translation>
    </message>
    <message>
        <source>Mean pf</source>
        <translation>Mittleres pf</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is in &quot;%2&quot; here but in &quot;%3&quot; in the new points.</source>
        <translation>Die Spalte „%1“ liegt hier in „%2“ vor, in den neuen Punkten aber in „%3“.</translation>
    </message>
    <message>
        <source>An engine needs a name.</source>
        <translation>Ein Motor braucht einen Namen.</translation>
    </message>
    <message>
        <source>1975 Buick 455</source>
        <translation>Buick 455 von 1975</translation>
    </message>
    <message>
        <source>1977 Ford 300</source>
        <translation>Ford 300 von 1977</translation>
    </message>
    <message>
        <source>Small diesel (made up)</source>
        <translation>Kleiner Diesel (erfunden)</translation>
    </message>
    <message>
        <source>Gas turbine traverses (synthetic)</source>
        <translation>Gasturbinen-Traversen (synthetisch)</translation>
    </message>
    <message>
        <source>keyed in</source>
        <translation>eingetippt</translation>
    </message>
    <message>
        <source>%1, column %2 of the block at line %3</source>
        <translation>%1, Spalte %2 des Blocks ab Zeile %3</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Baujahr</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>Bauart</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Hubraum</translation>
    </message>
    <message>
        <source>Cylinders</source>
        <translation>Zylinder</translation>
    </message>
    <message>
        <source>Bore</source>
        <translation>Bohrung</translation>
    </message>
    <message>
        <source>Stroke</source>
        <translation>Hub</translation>
    </message>
    <message>
        <source>Compression ratio</source>
        <translation>Verdichtung</translation>
    </message>
    <message>
        <source>Strokes per cycle</source>
        <translation>Takte</translation>
    </message>
    <message>
        <source>Speed of rated power</source>
        <translation>Nenndrehzahl</translation>
    </message>
    <message>
        <source>Speed of rated torque</source>
        <translation>Drehzahl bei Nennmoment</translation>
    </message>
    <message>
        <source>Preheated air control</source>
        <translation>Luftvorwärmung</translation>
    </message>
    <message>
        <source>Fuel system</source>
        <translation>Gemischbildung</translation>
    </message>
    <message>
        <source>Firing order</source>
        <translation>Zündfolge</translation>
    </message>
    <message>
        <source>Emission controls</source>
        <translation>Abgasreinigung</translation>
    </message>
    <message>
        <source>Fuel name</source>
        <translation>Kraftstoffname</translation>
    </message>
    <message>
        <source>Fuel kind</source>
        <translation>Kraftstoffart</translation>
    </message>
    <message>
        <source>H/C atom ratio</source>
        <translation>H/C-Atomverhältnis</translation>
    </message>
    <message>
        <source>O/C atom ratio</source>
        <translation>O/C-Atomverhältnis</translation>
    </message>
    <message>
        <source>N/C atom ratio</source>
        <translation>N/C-Atomverhältnis</translation>
    </message>
    <message>
        <source>Carbon by mass</source>
        <translation>Massenanteil C</translation>
    </message>
    <message>
        <source>Hydrogen by mass</source>
        <translation>Massenanteil H</translation>
    </message>
    <message>
        <source>Specific gravity</source>
        <translation>Relative Dichte</translation>
    </message>
    <message>
        <source>Lower heating value</source>
        <translation>Heizwert</translation>
    </message>
    <message>
        <source>Sulfur by mass</source>
        <translation>Massenanteil S</translation>
    </message>
    <message>
        <source>Upper sulfur level</source>
        <translation>Schwefelobergrenze</translation>
    </message>
    <message>
        <source>Density of exhaust HC</source>
        <translation>Dichte des Abgas-HC</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Power correction</source>
        <translation>Leistungskorrektur</translation>
    </message>
    <message>
        <source>Emission equations</source>
        <translation>Abgasrechnung</translation>
    </message>
    <message>
        <source>HC basis</source>
        <translation>HC-Basis</translation>
    </message>
    <message>
        <source>CO basis</source>
        <translation>CO-Basis</translation>
    </message>
    <message>
        <source>CO₂ basis</source>
        <translation>CO₂-Basis</translation>
    </message>
    <message>
        <source>NOx basis</source>
        <translation>NOx-Basis</translation>
    </message>
    <message>
        <source>NOx humidity rule</source>
        <translation>NOx-Feuchteregel</translation>
    </message>
    <message>
        <source>CO conditioning column</source>
        <translation>CO-Vorsäule</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Cycle: rated speed</source>
        <translation>Zyklus: Nenndrehzahl</translation>
    </message>
    <message>
        <source>Cycle: intermediate speed</source>
        <translation>Zyklus: Zwischendrehzahl</translation>
    </message>
    <message>
        <source>Exhaust radius</source>
        <translation>Düsenradius</translation>
    </message>
    <message>
        <source>Centre body radius</source>
        <translation>Zentralkörperradius</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; must be a number with one of the units %3.</source>
        <translation>%1: „%2“ muss eine Zahl mit einer der Einheiten %3 sein.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; must be above zero.</source>
        <translation>%1: „%2“ muss größer als null sein.</translation>
    </message>
    <message>
        <source>Unknown setting &quot;%1&quot;.</source>
        <translation>Unbekannte Einstellung „%1“.</translation>
    </message>
    <message>
        <source>Unknown unit &quot;%1&quot;.</source>
        <translation>Unbekannte Einheit „%1“.</translation>
    </message>
    <message>
        <source>%1: of an engine&apos;s traverses, that at the lowest power is pooled.</source>
        <translation>%1: Von den Traversen eines Triebwerks zählt die bei der kleinsten Last.</translation>
    </message>
    <message>
        <source>%1: of an engine&apos;s traverses, that at the highest power is pooled.</source>
        <translation>%1: Von den Traversen eines Triebwerks zählt die bei der größten Last.</translation>
    </message>
    <message>
        <source>The risk must be between 0 and 50 %, and the number of angles from 1 to 6.</source>
        <translation>Das Risiko muss zwischen 0 und 50 % liegen, die Zahl der Winkel zwischen 1 und 6.</translation>
    </message>
    <message>
        <source>Summaries</source>
        <translation>Zusammenfassungen</translation>
    </message>
    <message>
        <source>%1 is on the level basis, because a traverse lacks CO₂.</source>
        <translation>%1 wird als Konzentration ausgewertet, weil einer Traverse CO₂ fehlt.</translation>
    </message>
    <message>
        <source>%1 has no PF: that needs the spread between engines, and so two engines at least.</source>
        <translation>%1 hat kein PF: Dazu braucht es die Streuung zwischen Triebwerken, also mindestens zwei.</translation>
    </message>
    <message>
        <source>%1: with three or fewer degrees of freedom, the data are insufficient.</source>
        <translation>%1: Bei drei oder weniger Freiheitsgraden reichen die Daten nicht aus.</translation>
    </message>
    <message>
        <source>A traverse needs five points at least.</source>
        <translation>Eine Traverse braucht mindestens fünf Punkte.</translation>
    </message>
    <message>
        <source>A traverse that is not on rings may have at most 1500 points.</source>
        <translation>Eine Traverse, die nicht auf Ringen liegt, darf höchstens 1500 Punkte haben.</translation>
    </message>
    <message>
        <source>Risk %1 %, angles averaged: %2, %3, %4.</source>
        <translation>Risiko %1 %, gemittelte Winkel: %2, %3, %4.</translation>
    </message>
    <message>
        <source>equal area</source>
        <translation>flächengleich</translation>
    </message>
    <message>
        <source>equal interval</source>
        <translation>abstandsgleich</translation>
    </message>
    <message>
        <source>with centre port</source>
        <translation>mit Mittelöffnung</translation>
    </message>
    <message>
        <source>without centre port</source>
        <translation>ohne Mittelöffnung</translation>
    </message>
    <message>
        <source>Probe factors over all engines</source>
        <translation>Sondenfaktoren über alle Triebwerke</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Engines</source>
        <translation>Motoren</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation>Freiheitsgrade</translation>
    </message>
    <message>
        <source>PF, one angle</source>
        <translation>PF, ein Winkel</translation>
    </message>
    <message>
        <source>Recommended PF3</source>
        <translation>Empfohlenes PF3</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>insufficient</source>
        <translation>unzureichend</translation>
    </message>
    <message>
        <source>Probe factors of each engine</source>
        <translation>Sondenfaktoren je Triebwerk</translation>
    </message>
    <message>
        <source>pf of %1, %2</source>
        <translation>pf von %1, %2</translation>
    </message>
    <message>
        <source>Tips per arm</source>
        <translation>Öffnungen je Arm</translation>
    </message>
    <message>
        <source>Mean pf %1, SAPOOL %2.</source>
        <translation>Mittleres pf %1, SAPOOL %2.</translation>
    </message>
    <message>
        <source>As chosen</source>
        <translation>Wie gewählt</translation>
    </message>
    <message>
        <source>Risk %1 %</source>
        <translation>Risiko %1 %</translation>
    </message>
    <message>
        <source>Angles averaged: %1</source>
        <translation>Gemittelte Winkel: %1</translation>
    </message>
    <message>
        <source>Level basis</source>
        <translation>Konzentrationsbasis</translation>
    </message>
    <message>
        <source>Index basis</source>
        <translation>Indexbasis</translation>
    </message>
    <message>
        <source>Without centre port</source>
        <translation>Ohne Mittelöffnung</translation>
    </message>
    <message>
        <source>Without small engines</source>
        <translation>Ohne kleine Triebwerke</translation>
    </message>
    <message>
        <source>Without mixed flow</source>
        <translation>Ohne Mischstrom</translation>
    </message>
    <message>
        <source>Equal interval</source>
        <translation>Abstandsgleich</translation>
    </message>
    <message>
        <source>Equal area</source>
        <translation>Flächengleich</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Option</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>%1, %2: insufficient data.</source>
        <translation>%1, %2: unzureichende Daten.</translation>
    </message>
    <message>
        <source>%1: the summary is incomplete and was left out.</source>
        <translation>%1: Die Zusammenfassung ist unvollständig und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The points, from %1 to %2 mm, do not lie between the centre body and the exhaust radius.</source>
        <translation>Die Punkte von %1 bis %2 mm liegen nicht zwischen Zentralkörper und Düsenradius.</translation>
    </message>
    <message>
        <source>%1, %2: only %3 points; AIR4068A assumes %4 at least.</source>
        <translation>%1, %2: nur %3 Punkte; AIR4068A setzt mindestens %4 voraus.</translation>
    </message>
    <message>
        <source>%1, inverted</source>
        <translation>%1, umgestellt</translation>
    </message>
    <message>
        <source>No correction</source>
        <translation>Keine Korrektur</translation>
    </message>
    <message>
        <source>Complete combustion of a lean mixture, as CO₂ is not measured</source>
        <translation>Vollständige Verbrennung eines mageren Gemischs, da CO₂ nicht gemessen ist</translation>
    </message>
    <message>
        <source>As %1</source>
        <translation>Wie %1</translation>
    </message>
    <message>
        <source>40 CFR 1065.655(c), solved by iteration</source>
        <translation>40 CFR 1065.655(c), iterativ gelöst</translation>
    </message>
    <message>
        <source>40 CFR 89.424, CO₂ approximated from fuel</source>
        <translation>40 CFR 89.424, CO₂ aus dem Kraftstoff genähert</translation>
    </message>
    <message>
        <source>A comma separates a function&apos;s arguments; write decimals with a point.</source>
        <translation>Ein Komma trennt die Argumente einer Funktion; schreiben Sie Dezimalzahlen mit Punkt.</translation>
    </message>
    <message>
        <source>The formula is incomplete.</source>
        <translation>Die Formel ist unvollständig.</translation>
    </message>
    <message>
        <source>A closing parenthesis is missing.</source>
        <translation>Eine schließende Klammer fehlt.</translation>
    </message>
    <message>
        <source>A function has the wrong number of arguments.</source>
        <translation>Eine Funktion hat die falsche Zahl von Argumenten.</translation>
    </message>
    <message>
        <source>An operator is missing between two values.</source>
        <translation>Zwischen zwei Werten fehlt ein Operator.</translation>
    </message>
    <message>
        <source>The formula cannot be read near &quot;%1&quot;.</source>
        <translation>Die Formel ist bei „%1“ nicht lesbar.</translation>
    </message>
    <message>
        <source>, under &quot;%1&quot;</source>
        <translation>, unter „%1“</translation>
    </message>
    <message>
        <source>Changed from &quot;%1&quot;.</source>
        <translation>Geändert von „%1“.</translation>
    </message>
    <message>
        <source>Reason: %1</source>
        <translation>Grund: %1</translation>
    </message>
    <message>
        <source>follows from other settings</source>
        <translation>folgt aus anderen Einstellungen</translation>
    </message>
    <message>
        <source>%1, where %2</source>
        <translation>%1, wenn %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks like %2, but &quot;%3&quot; leaves its scale open.</source>
        <translation>„%1“ sieht aus wie %2, aber „%3“ lässt den Maßstab offen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read as ppm of carbon. For a reading as propane or hexane, choose the unit ppmC3 or ppmC6.</source>
        <translation>„%1“ wird als ppm Kohlenstoff gelesen. Für Messwerte als Propan oder Hexan die Einheit ppmC3 oder ppmC6 wählen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken for %2, by part of its name or by its unit.</source>
        <translation>„%1“ gilt als %2, nach einem Teil des Namens oder nach der Einheit.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;: %2 is taken to mean no reading. Cells left empty: %3, from line %4.</source>
        <translation>„%1“: %2 gilt als fehlender Messwert. Leer gelassene Zellen: %3, ab Zeile %4.</translation>
    </message>
    <message>
        <source>Carried down from line %1</source>
        <translation>Aus Zeile %1 übernommen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is given once for each block of points, and was carried down.</source>
        <translation>„%1“ steht nur einmal je Block von Punkten und wurde nach unten übernommen.</translation>
    </message>
    <message>
        <source>setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>Quelle: %1</translation>
    </message>
    <message>
        <source>This is the recorded value.</source>
        <translation>Dies ist der protokollierte Wert.</translation>
    </message>
    <message>
        <source>No reading.</source>
        <translation>Kein Messwert.</translation>
    </message>
    <message>
        <source>Missing input: %1.</source>
        <translation>Fehlende Eingangsgröße: %1.</translation>
    </message>
    <message>
        <source>There is no full-load point at this speed.</source>
        <translation>Bei dieser Drehzahl gibt es keinen Volllastpunkt.</translation>
    </message>
    <message>
        <source>This mode was not sampled both before and after the catalyst.</source>
        <translation>In diesem Betriebspunkt wurde nicht sowohl vor als auch nach dem Katalysator gemessen.</translation>
    </message>
    <message>
        <source>The equation has no result for these inputs.</source>
        <translation>Die Gleichung hat für diese Eingangswerte kein Ergebnis.</translation>
    </message>
    <message>
        <source>These formulas depend on each other: %1.</source>
        <translation>Diese Formeln hängen voneinander ab: %1.</translation>
    </message>
    <message>
        <source>Your formula: %1</source>
        <translation>Ihre Formel: %1</translation>
    </message>
    <message>
        <source>Write only the right-hand side; compare with &quot;==&quot;.</source>
        <translation>Schreiben Sie nur die rechte Seite; vergleichen Sie mit „==“.</translation>
    </message>
    <message>
        <source>The channel needs a name.</source>
        <translation>Der Kanal braucht einen Namen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; uses the name &quot;%2&quot;.</source>
        <translation>„%1“ verwendet den Namen „%2“.</translation>
    </message>
    <message>
        <source>ASTM D1250, table 6B</source>
        <translation>ASTM D1250, Tabelle 6B</translation>
    </message>
    <message>
        <source>SAE J245 for preheated air; DOT-TSC-NHTSA-80-9, footnote 1</source>
        <translation>SAE J245 für vorgewärmte Luft; DOT-TSC-NHTSA-80-9, Fußnote 1</translation>
    </message>
    <message>
        <source>Only corrected torque is given; it is not corrected again</source>
        <translation>Nur das korrigierte Drehmoment ist gegeben; es wird nicht nochmals korrigiert</translation>
    </message>
    <message>
        <source>Corrected BMEP</source>
        <translation>Korrigierter Mitteldruck</translation>
    </message>
    <message>
        <source>%1 (recorded)</source>
        <translation>%1 (protokolliert)</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definition</translation>
    </message>
    <message>
        <source>DOT-TSC-NHTSA-78-11, eq. %1</source>
        <translation>DOT-TSC-NHTSA-78-11, Gl. %1</translation>
    </message>
    <message>
        <source>DOT-TSC-NHTSA-80-9, section 2</source>
        <translation>DOT-TSC-NHTSA-80-9, Abschnitt 2</translation>
    </message>
    <message>
        <source>Mean mass rates of this mode before and after the catalyst; concentrations where there are no rates</source>
        <translation>Mittlere Massenströme dieses Betriebspunkts vor und nach dem Katalysator; ersatzweise Konzentrationen</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Merkmal</translation>
    </message>
    <message>
        <source>Equations used: %1</source>
        <translation>Verwendete Gleichungen: %1</translation>
    </message>
    <message>
        <source>Equation</source>
        <translation>Gleichung</translation>
    </message>
    <message>
        <source>Readings from %1.</source>
        <translation>Messwerte aus %1.</translation>
    </message>
    <message>
        <source>No default was assumed.</source>
        <translation>Es wurde keine Vorgabe angenommen.</translation>
    </message>
    <message>
        <source>Changes to the readings: %1</source>
        <translation>Änderungen der Messwerte: %1</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Full load, for the engines&apos; size</source>
        <translation>Volllast, auf die Motorgröße bezogen</translation>
    </message>
    <message>
        <source>%1 has %2 points, too many to print. Export its table instead.</source>
        <translation>%1 hat %2 Punkte, zu viele zum Drucken. Exportieren Sie stattdessen die Tabelle.</translation>
    </message>
    <message>
        <source>Points: %1</source>
        <translation>Punkte: %1</translation>
    </message>
    <message>
        <source>Engine and fuel</source>
        <translation>Motor und Kraftstoff</translation>
    </message>
    <message>
        <source>Performance and emissions</source>
        <translation>Leistung und Emissionen</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Kennfelder</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Further figures</source>
        <translation>Weitere Diagramme</translation>
    </message>
    <message>
        <source>Methods and assumptions</source>
        <translation>Verfahren und Annahmen</translation>
    </message>
    <message>
        <source>Excluded and corrected points</source>
        <translation>Ausgeschlossene und korrigierte Punkte</translation>
    </message>
    <message>
        <source>Point tables</source>
        <translation>Messpunkttabellen</translation>
    </message>
    <message>
        <source>Exhaust traverse report</source>
        <translation>Bericht zur Abgastraverse</translation>
    </message>
    <message>
        <source>Engine comparison</source>
        <translation>Motorenvergleich</translation>
    </message>
    <message>
        <source>Engine test report</source>
        <translation>Motorprüfbericht</translation>
    </message>
    <message>
        <source>%1 is not a Dynomap project.</source>
        <translation>%1 ist kein Dynomap-Projekt.</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Dynomap (format %2; this one reads up to %3).</source>
        <translation>%1 wurde mit einem neueren Dynomap gespeichert (Format %2; dieses liest bis %3).</translation>
    </message>
    <message>
        <source>%1 is damaged (%2). It was left as it is.</source>
        <translation>%1 ist beschädigt (%2). Die Datei blieb unverändert.</translation>
    </message>
    <message>
        <source>%1 is being saved by another program. Try again.</source>
        <translation>%1 wird gerade von einem anderen Programm gespeichert. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>%1 was changed by another program since it was opened.</source>
        <translation>%1 wurde seit dem Öffnen von einem anderen Programm geändert.</translation>
    </message>
    <message>
        <source>its tables do not fit together</source>
        <translation>die Tabellen passen nicht zusammen</translation>
    </message>
    <message>
        <source>its checksum does not match</source>
        <translation>die Prüfsumme stimmt nicht</translation>
    </message>
    <message>
        <source>Data files (%1)</source>
        <translation>Datendateien (%1)</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lesen …</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Zeitschrieb</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Stationär</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a size such as 180x120mm, 7x5in or 1200x800.</source>
        <translation>„%1“ ist keine Größe wie 180x120mm, 7x5in oder 1200x800.</translation>
    </message>
    <message>
        <source>A figure&apos;s sides must be from 25 to 2000 mm, and at most 16000 pixels, at 20 dpi or more.</source>
        <translation>Die Seiten eines Diagramms müssen 25 bis 2000 mm und höchstens 16000 Pixel lang sein, bei mindestens 20 dpi.</translation>
    </message>
    <message>
        <source>The page cannot be drawn on.</source>
        <translation>Auf die Seite kann nicht gezeichnet werden.</translation>
    </message>
    <message>
        <source>There is no figure to export.</source>
        <translation>Es gibt kein Diagramm zum Exportieren.</translation>
    </message>
    <message>
        <source>Figure %1. %2</source>
        <translation>Abbildung %1. %2</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Table %1. %2</source>
        <translation>Tabelle %1. %2</translation>
    </message>
    <message>
        <source>%1 is not an image that can be read.</source>
        <translation>%1 ist kein lesbares Bild.</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (Fortsetzung)</translation>
    </message>
    <message>
        <source>Dynomap project (*.dynomap)</source>
        <translation>Dynomap-Projekt (*.dynomap)</translation>
    </message>
    <message>
        <source>A column of my own</source>
        <translation>Eine eigene Spalte</translation>
    </message>
    <message>
        <source>Add column</source>
        <translation>Spalte hinzufügen</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Holds text, not numbers</source>
        <translation>Enthält Text statt Zahlen</translation>
    </message>
    <message>
        <source>Formula channel</source>
        <translation>Formelkanal</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>A channel stands for its value in its metric unit, or in the unit after it: torque[lb-ft]. Names with spaces go in braces. Example: nox_rate / power</source>
        <translation>Ein Kanal steht für seinen Wert in seiner metrischen Einheit oder in der nachgestellten: torque[lb-ft]. Namen mit Leerzeichen stehen in geschweiften Klammern. Beispiel: nox_rate / power</translation>
    </message>
    <message>
        <source>First point: %1</source>
        <translation>Erster Punkt: %1</translation>
    </message>
    <message>
        <source>Define a cycle</source>
        <translation>Zyklus definieren</translation>
    </message>
    <message>
        <source>My cycle</source>
        <translation>Mein Zyklus</translation>
    </message>
    <message>
        <source>Speeds: %1. Loads: %2. Empty a row to remove its mode.</source>
        <translation>Drehzahlen: %1. Lasten: %2. Leeren Sie eine Zeile, um ihre Prüfphase zu entfernen.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>computed</source>
        <translation>berechnet</translation>
    </message>
    <message>
        <source>recommended</source>
        <translation>empfohlen</translation>
    </message>
    <message>
        <source>Apply a factor</source>
        <translation>Faktor anwenden</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>Adjusted, Em / PF</source>
        <translation>Angepasst, Em / PF</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>Adjusted, R · PF</source>
        <translation>Angepasst, R · PF</translation>
    </message>
    <message>
        <source>A real rake&apos;s factor</source>
        <translation>Faktor eines realen Rechens</translation>
    </message>
    <message>
        <source>Rake sample</source>
        <translation>Probe des Rechens</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>inches</source>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>Resolution of a PNG, dpi</source>
        <translation>Auflösung eines PNG, dpi</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Zeichnen …</translation>
    </message>
    <message>
        <source>Keep figure</source>
        <translation>Diagramm ablegen</translation>
    </message>
    <message>
        <source>A kept figure is saved with the project, has its own tab, and goes into the report.</source>
        <translation>Ein abgelegtes Diagramm wird mit dem Projekt gespeichert, hat einen eigenen Reiter und kommt in den Bericht.</translation>
    </message>
    <message>
        <source>Give the figure a name of its own.</source>
        <translation>Geben Sie dem Diagramm einen eigenen Namen.</translation>
    </message>
    <message>
        <source>Export figure</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>Export all figures</source>
        <translation>Alle Diagramme exportieren</translation>
    </message>
    <message>
        <source>These files exist: %1. Replace them?</source>
        <translation>Diese Dateien gibt es schon: %1. Ersetzen?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportieren …</translation>
    </message>
    <message>
        <source>%1 exists. Replace it?</source>
        <translation>%1 gibt es schon. Ersetzen?</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas (*.csv)</source>
        <translation>CSV mit Semikolon und Dezimalkomma (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel-Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
        <source>Tab-separated text (*.tsv)</source>
        <translation>Tabulatorgetrennter Text (*.tsv)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>%1 is recorded throughout at about %2 times what the readings give.</source>
        <translation>%1 ist durchweg mit etwa dem %2-Fachen dessen protokolliert, was die Messwerte ergeben.</translation>
    </message>
    <message>
        <source>Rows of data: %1.</source>
        <translation>Datenzeilen: %1.</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1</source>
        <translation>Die Standardausgabe kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>Turn the sign of torque and power, where the dynamometer counts load as negative.</source>
        <translation>Das Vorzeichen von Drehmoment und Leistung umkehren, wenn die Bremse Last negativ zählt.</translation>
    </message>
    <message>
        <source>Writing %1 would overwrite the input %2. Give -o another name.</source>
        <translation>Das Schreiben von %1 würde die Eingabe %2 überschreiben. Geben Sie bei -o einen anderen Namen an.</translation>
    </message>
    <message>
        <source>--modes lists what each mode asks for.</source>
        <translation>--modes listet auf, was jede Prüfphase verlangt.</translation>
    </message>
    <message>
        <source>The project has no session to append to; leave out --append.</source>
        <translation>Das Projekt hat keine Messreihe zum Anhängen; lassen Sie --append weg.</translation>
    </message>
    <message>
        <source>%1 has other settings than &quot;%2&quot;.</source>
        <translation>%1 hat andere Einstellungen als „%2“.</translation>
    </message>
    <message>
        <source>To add it as a session of its own: leave out --append</source>
        <translation>Als eigene Messreihe hinzufügen: --append weglassen</translation>
    </message>
    <message>
        <source>To append it under the session&apos;s settings: add --keep-settings</source>
        <translation>Mit den Einstellungen der Messreihe anhängen: --keep-settings ergänzen</translation>
    </message>
    <message>
        <source>With --append: where settings differ, use the session&apos;s.</source>
        <translation>Mit --append: Bei abweichenden Einstellungen gelten die der Messreihe.</translation>
    </message>
    <message>
        <source>Kind of test: %1.</source>
        <translation>Art des Versuchs: %1.</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>Der Datenträger ist voll.</translation>
    </message>
    <message>
        <source>Your disk quota is used up.</source>
        <translation>Ihr Speicherkontingent ist aufgebraucht.</translation>
    </message>
    <message>
        <source>The file would pass the limit on file size.</source>
        <translation>Die Datei würde die zulässige Dateigröße überschreiten.</translation>
    </message>
    <message>
        <source>The new file is in place, but may not be on the disk.</source>
        <translation>Die neue Datei ist angelegt, aber womöglich noch nicht auf dem Datenträger.</translation>
    </message>
    <message>
        <source>This format is first written in the temporary folder, %1.</source>
        <translation>Dieses Format wird zuerst in den temporären Ordner %1 geschrieben.</translation>
    </message>
    <message>
        <source>Likewise at: %1.</source>
        <translation>Ebenso bei: %1.</translation>
    </message>
    <message>
        <source>The point is set aside until this is corrected or dismissed.</source>
        <translation>Der Punkt bleibt außer Betracht, bis dies korrigiert oder verworfen wird.</translation>
    </message>
    <message>
        <source>What rests on the reading is set aside until this is corrected or dismissed.</source>
        <translation>Was auf dem Messwert beruht, bleibt außer Betracht, bis dies korrigiert oder verworfen wird.</translation>
    </message>
    <message>
        <source>The dynamometer counts load as negative.</source>
        <translation>Die Bremse zählt Last negativ.</translation>
    </message>
    <message>
        <source>%1 is %2, between neighbours on the curve with %3 and %4.</source>
        <translation>%1 ist %2, zwischen Nachbarn auf der Kurve mit %3 und %4.</translation>
    </message>
    <message>
        <source>The highest loads that were run are taken as 100 %.</source>
        <translation>Die höchsten gefahrenen Lasten gelten als 100 %.</translation>
    </message>
    <message>
        <source>Mode %1 was run at %2; the cycle asks for %3.</source>
        <translation>Prüfphase %1 wurde bei %2 gefahren; der Zyklus verlangt %3.</translation>
    </message>
    <message>
        <source>Mode %1 needs a full-load point at %2.</source>
        <translation>Prüfphase %1 braucht einen Volllastpunkt bei %2.</translation>
    </message>
    <message>
        <source>The workbook came out incomplete. The disk of the temporary folder may be full.</source>
        <translation>Die Arbeitsmappe ist unvollständig. Womöglich ist der Datenträger des temporären Ordners voll.</translation>
    </message>
    <message>
        <source>Sheet &quot;%1&quot;, row %2, column %3: the text &quot;%4…&quot; has %5 characters, and a cell holds at most %6. Shorten it, or export as CSV instead.</source>
        <translation>Blatt „%1“, Zeile %2, Spalte %3: Der Text „%4…“ hat %5 Zeichen, eine Zelle fasst aber höchstens %6. Kürzen Sie ihn oder exportieren Sie als CSV.</translation>
    </message>
    <message>
        <source>A worksheet holds at most %1 columns. Export as CSV instead.</source>
        <translation>Ein Arbeitsblatt fasst höchstens %1 Spalten. Exportieren Sie stattdessen als CSV.</translation>
    </message>
    <message>
        <source>at full load</source>
        <translation>bei Volllast</translation>
    </message>
    <message>
        <source>Operating points</source>
        <translation>Betriebspunkte</translation>
    </message>
    <message>
        <source>Fuel consumption against load</source>
        <translation>Kraftstoffverbrauch über der Last</translation>
    </message>
    <message>
        <source>%1 has no full-load point.</source>
        <translation>%1 hat keinen Volllastpunkt.</translation>
    </message>
    <message>
        <source>From the samples of a time log, which are not steady-state points.</source>
        <translation>Aus den Abtastwerten einer Zeitaufzeichnung, die keine stationären Punkte sind.</translation>
    </message>
    <message>
        <source>These readings would add the other figures: %1.</source>
        <translation>Diese Messwerte würden die übrigen Bilder ergänzen: %1.</translation>
    </message>
    <message>
        <source>Impossible, set aside</source>
        <translation>Unmöglich, außer Betracht</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Course of the test</source>
        <translation>Verlauf des Versuchs</translation>
    </message>
    <message>
        <source>leave out --steady and its limits</source>
        <translation>--steady und seine Grenzen weglassen</translation>
    </message>
    <message>
        <source>add %1</source>
        <translation>ergänzen Sie %1</translation>
    </message>
    <message>
        <source>Change the file: if its numbers hold commas, save it with semicolons between the columns; otherwise give every column a name in the header.</source>
        <translation>Ändern Sie die Datei: Enthalten die Zahlen Kommas, speichern Sie sie mit Semikolons zwischen den Spalten; sonst geben Sie jeder Spalte einen Namen in der Kopfzeile.</translation>
    </message>
    <message>
        <source>Change the file: put a row of numbers under the header for each point.</source>
        <translation>Ändern Sie die Datei: Setzen Sie für jeden Punkt eine Zeile mit Zahlen unter die Kopfzeile.</translation>
    </message>
    <message>
        <source>Change the file: add a column &quot;%1&quot;, or for one speed a first line such as &quot;%2&quot;.</source>
        <translation>Ändern Sie die Datei: Ergänzen Sie eine Spalte „%1“ oder, bei nur einer Drehzahl, eine erste Zeile wie „%2“.</translation>
    </message>
    <message>
        <source>Change the file: it needs a header such as &quot;%1&quot;, and under it a row of numbers for each point.</source>
        <translation>Ändern Sie die Datei: Sie braucht eine Kopfzeile wie „%1“ und darunter für jeden Punkt eine Zeile mit Zahlen.</translation>
    </message>
    <message>
        <source>Or, in place of all that:</source>
        <translation>Oder statt alledem:</translation>
    </message>
    <message>
        <source>Other sheets hold data too.</source>
        <translation>Auch andere Blätter enthalten Daten.</translation>
    </message>
    <message>
        <source>To read this one by itself</source>
        <translation>Um nur dieses zu lesen</translation>
    </message>
    <message>
        <source>The most common are: %1.</source>
        <translation>Die häufigsten sind: %1.</translation>
    </message>
    <message>
        <source>It takes no unit.</source>
        <translation>Der Kanal hat keine Einheit.</translation>
    </message>
    <message>
        <source>Its units are: %1.</source>
        <translation>Seine Einheiten sind: %1.</translation>
    </message>
    <message>
        <source>Zero in every row</source>
        <translation>In jeder Zeile null</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is zero in every row, so no result uses it.</source>
        <translation>„%1“ ist in jeder Zeile null und geht daher in kein Ergebnis ein.</translation>
    </message>
    <message>
        <source>Line %1 and others have more numbers than the header has names.</source>
        <translation>Zeile %1 und weitere haben mehr Zahlen, als die Kopfzeile Namen hat.</translation>
    </message>
    <message>
        <source>Name an encoding such as UTF-8 or windows-1252, or none to have it detected.</source>
        <translation>Nennen Sie eine Kodierung wie UTF-8 oder windows-1252, oder keine, damit sie erkannt wird.</translation>
    </message>
    <message>
        <source>%1 is not a workbook; leave out --sheet.</source>
        <translation>%1 ist keine Arbeitsmappe; lassen Sie --sheet weg.</translation>
    </message>
    <message>
        <source>The line was skipped.</source>
        <translation>Die Zeile wurde übersprungen.</translation>
    </message>
    <message>
        <source>Remove what is not needed, or import the data in parts.</source>
        <translation>Entfernen Sie, was nicht gebraucht wird, oder importieren Sie die Daten in Teilen.</translation>
    </message>
    <message>
        <source>Open it in the program that wrote it, and save it as CSV or .xlsx without a password.</source>
        <translation>Öffnen Sie die Datei im Programm, das sie geschrieben hat, und speichern Sie sie ohne Kennwort als CSV oder .xlsx.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2</source>
        <translation>„%1“ %2 ist</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2 in %3</source>
        <translation>„%1“ %2 in %3 ist</translation>
    </message>
    <message>
        <source>If %1</source>
        <translation>Wenn %1</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>choose that under Channel and Unit in the list of columns</source>
        <translation>das in der Liste der Spalten unter Kanal und Einheit wählen</translation>
    </message>
    <message>
        <source>In place of %1: %2.</source>
        <translation>Statt %1: %2.</translation>
    </message>
    <message>
        <source>If the decimal mark is a point</source>
        <translation>Wenn das Dezimalzeichen ein Punkt ist</translation>
    </message>
    <message>
        <source>If the decimal mark is a comma</source>
        <translation>Wenn das Dezimalzeichen ein Komma ist</translation>
    </message>
    <message>
        <source>set Decimal mark to %1</source>
        <translation>Dezimalzeichen auf %1 stellen</translation>
    </message>
    <message>
        <source>The numbers are taken as they stand; where no unit fits them, convert the column in the file.</source>
        <translation>Die Zahlen gelten, wie sie dastehen; passt keine Einheit, rechnen Sie die Spalte in der Datei um.</translation>
    </message>
    <message>
        <source>If &quot;%1&quot; is not needed for results</source>
        <translation>Wenn „%1“ für Ergebnisse nicht gebraucht wird</translation>
    </message>
    <message>
        <source>set its Channel to &quot;Keep under its own name&quot;</source>
        <translation>ihren Kanal auf „Unter eigenem Namen behalten“ stellen</translation>
    </message>
    <message>
        <source>If it should be %1</source>
        <translation>Wenn es %1 heißen soll</translation>
    </message>
    <message>
        <source>To do without it</source>
        <translation>Um darauf zu verzichten</translation>
    </message>
    <message>
        <source>tick &quot;Skip bad settings&quot;</source>
        <translation>„Fehlerhafte Einstellungen überspringen“ ankreuzen</translation>
    </message>
    <message>
        <source>To read the sheet &quot;%1&quot;</source>
        <translation>Um das Blatt „%1“ zu lesen</translation>
    </message>
    <message>
        <source>choose it under Sheet</source>
        <translation>es unter Blatt wählen</translation>
    </message>
    <message>
        <source>If line %1 holds the column names</source>
        <translation>Wenn Zeile %1 die Spaltennamen enthält</translation>
    </message>
    <message>
        <source>set Header line to %1</source>
        <translation>Kopfzeile auf %1 stellen</translation>
    </message>
    <message>
        <source>Any column can be given any channel in this way.</source>
        <translation>So lässt sich jeder Spalte jeder Kanal zuweisen.</translation>
    </message>
    <message>
        <source>If wider limits are steady enough</source>
        <translation>Wenn weitere Grenzen stationär genug sind</translation>
    </message>
    <message>
        <source>set Speed tolerance to %1 rpm, Torque tolerance to %2 Nm and Shortest stretch to %3 s</source>
        <translation>Drehzahltoleranz auf %1 rpm, Drehmomenttoleranz auf %2 Nm und „Kürzester Abschnitt“ auf %3 s stellen</translation>
    </message>
    <message>
        <source>To keep every row as a point</source>
        <translation>Um jede Zeile als Punkt zu behalten</translation>
    </message>
    <message>
        <source>untick &quot;Average each steady stretch into a point&quot;</source>
        <translation>„Jeden stationären Abschnitt zu einem Punkt mitteln“ abwählen</translation>
    </message>
    <message>
        <source>set &quot;Units not stated&quot; to %1</source>
        <translation>„Fehlende Einheiten“ auf %1 stellen</translation>
    </message>
    <message>
        <source>US</source>
        <translation>US</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Metrisch</translation>
    </message>
    <message>
        <source>If the missing units are %1</source>
        <translation>Wenn die fehlenden Einheiten %1 sind</translation>
    </message>
    <message>
        <source>A map needs %1 at several loads and speeds.</source>
        <translation>Ein Kennfeld braucht %1 bei mehreren Lasten und Drehzahlen.</translation>
    </message>
    <message>
        <source>A map needs several loads at two speeds at least.</source>
        <translation>Ein Kennfeld braucht mehrere Lasten bei mindestens zwei Drehzahlen.</translation>
    </message>
    <message>
        <source>%1: %2 in the session, %3 in the new points.</source>
        <translation>%1: %2 in der Messreihe, %3 bei den neuen Punkten.</translation>
    </message>
    <message>
        <source>%1 (assumed)</source>
        <translation>%1 (angenommen)</translation>
    </message>
    <message>
        <source>a column</source>
        <translation>eine Spalte</translation>
    </message>
    <message>
        <source>%1 stated %2: %3</source>
        <translation>%1 nannte %2: %3</translation>
    </message>
    <message>
        <source>Import them as a session of their own, or rename the column.</source>
        <translation>Importieren Sie sie als eigene Messreihe, oder benennen Sie die Spalte um.</translation>
    </message>
    <message>
        <source>Kind of test</source>
        <translation>Art des Versuchs</translation>
    </message>
    <message>
        <source>Time log, with its envelope</source>
        <translation>Zeitaufzeichnung, mit Hüllkurve</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Kennfeld</translation>
    </message>
    <message>
        <source>Full-load curve</source>
        <translation>Volllastkurve</translation>
    </message>
    <message>
        <source>Load sweep</source>
        <translation>Lastschnitt</translation>
    </message>
    <message>
        <source>Time log</source>
        <translation>Zeitschrieb</translation>
    </message>
    <message>
        <source>Separate points</source>
        <translation>Einzelpunkte</translation>
    </message>
    <message>
        <source>No point has a speed and a torque above zero yet.</source>
        <translation>Noch kein Punkt hat eine Drehzahl und ein Drehmoment über null.</translation>
    </message>
    <message>
        <source>Map of scattered points</source>
        <translation>Kennfeld aus verstreuten Punkten</translation>
    </message>
    <message>
        <source>Map on %1 speed lines</source>
        <translation>Kennfeld auf %1 Drehzahllinien</translation>
    </message>
    <message>
        <source>Load sweep at %1 rpm</source>
        <translation>Lastschnitt bei %1 rpm</translation>
    </message>
    <message>
        <source>point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>%1 at point %2</source>
        <translation>%1 bei Punkt %2</translation>
    </message>
    <message>
        <source>Set aside as impossible: %1. The data check says why.</source>
        <translation>Als unmöglich außer Betracht: %1. Die Datenprüfung nennt den Grund.</translation>
    </message>
    <message>
        <source>A time log has no full-load curve. To take its highest loads for one, %1</source>
        <translation>Eine Zeitaufzeichnung hat keine Volllastkurve. Um ihre höchsten Lasten dafür zu nehmen, %1</translation>
    </message>
    <message>
        <source>No point is known to be at full load. Mark those that are, or %1</source>
        <translation>Kein Punkt ist als Volllast bekannt. Markieren Sie die Volllastpunkte, oder %1</translation>
    </message>
    <message>
        <source>The session is set to be &quot;%1&quot;. For a map, %2</source>
        <translation>Die Messreihe ist als &quot;%1&quot; festgelegt. Für ein Kennfeld %2</translation>
    </message>
    <message>
        <source>This is a full-load curve, so there is no map. A map needs part-load points too.</source>
        <translation>Dies ist eine Volllastkurve, daher gibt es kein Kennfeld. Ein Kennfeld braucht auch Teillastpunkte.</translation>
    </message>
    <message>
        <source>Every point of a full-load curve; in a map, the top of each speed line, unless throttle, vacuum, the neighbouring lines or your own mark say otherwise</source>
        <translation>Jeder Punkt einer Volllastkurve; im Kennfeld der oberste jeder Drehzahllinie, sofern nicht Drosselklappe, Unterdruck, die Nachbarlinien oder Ihre Markierung dagegen sprechen</translation>
    </message>
    <message>
        <source>Where a result cannot be computed for a point, its recorded value is used.</source>
        <translation>Wo ein Ergebnis für einen Punkt nicht berechnet werden kann, gilt der aufgezeichnete Wert.</translation>
    </message>
    <message>
        <source>Dynomap is not certified for compliance work.</source>
        <translation>Dynomap ist nicht für Zulassungsprüfungen zertifiziert.</translation>
    </message>
    <message>
        <source>Maps fit flows with a Gaussian process, inside the measured envelope only, and divide by power afterwards; each states its error at modes left out in turn.</source>
        <translation>Kennfelder nähern Massenströme mit einem Gauß-Prozess an, nur innerhalb des gemessenen Bereichs, und teilen danach durch die Leistung; jedes nennt seinen Fehler an reihum ausgelassenen Betriebspunkten.</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Außer Betracht</translation>
    </message>
    <message>
        <source>%1 is a Dynomap project, which an export would destroy. Choose another name.</source>
        <translation>%1 ist ein Dynomap-Projekt, das ein Export zerstören würde. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>This step is not taken with the present choice of &quot;%1&quot;.</source>
        <translation>Dieser Schritt entfällt bei der jetzigen Wahl von &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>A reading that the file leaves out; may be repeated.</source>
        <translation>Ein Messwert, den die Datei auslässt; mehrfach möglich.</translation>
    </message>
    <message>
        <source>A built-in cycle, a project&apos;s own, or a CSV file of modes.</source>
        <translation>Ein eingebauter Zyklus, ein eigener des Projekts oder eine CSV-Datei mit Prüfphasen.</translation>
    </message>
    <message>
        <source>Its samples are not steady-state points; fuel and gases lag behind the load.</source>
        <translation>Ihre Abtastwerte sind keine stationären Punkte; Kraftstoff und Abgas eilen der Last nach.</translation>
    </message>
    <message>
        <source>The correction factor reaches %1, outside the %2 to %3 within which it is valid.</source>
        <translation>Der Korrekturfaktor erreicht %1 und liegt damit außerhalb seines Gültigkeitsbereichs von %2 bis %3.</translation>
    </message>
    <message>
        <source>Off-road machines, diesel</source>
        <translation>Mobile Maschinen, Diesel</translation>
    </message>
    <message>
        <source>Off-road machines, spark ignition</source>
        <translation>Mobile Maschinen, Otto</translation>
    </message>
    <message>
        <source>Generators, constant speed</source>
        <translation>Stromerzeuger, feste Drehzahl</translation>
    </message>
    <message>
        <source>Ships, constant speed</source>
        <translation>Schiffe, feste Drehzahl</translation>
    </message>
    <message>
        <source>Ships, propeller curve</source>
        <translation>Schiffe, Propellerkurve</translation>
    </message>
    <message>
        <source>Boats, spark ignition</source>
        <translation>Boote, Otto</translation>
    </message>
    <message>
        <source>Boats, diesel</source>
        <translation>Boote, Diesel</translation>
    </message>
    <message>
        <source>Small engines, intermediate speed</source>
        <translation>Kleinmotoren, Zwischendrehzahl</translation>
    </message>
    <message>
        <source>Small engines, rated speed</source>
        <translation>Kleinmotoren, Nenndrehzahl</translation>
    </message>
    <message>
        <source>Hand-held tools</source>
        <translation>Handgehaltene Geräte</translation>
    </message>
    <message>
        <source>Trucks and buses, Euro III to V</source>
        <translation>Lkw und Busse, Euro III bis V</translation>
    </message>
    <message>
        <source>Trucks and buses, Euro VI</source>
        <translation>Lkw und Busse, Euro VI</translation>
    </message>
    <message>
        <source>Soot</source>
        <translation>Ruß</translation>
    </message>
    <message>
        <source>Power below zero counts as zero.</source>
        <translation>Leistung unter null zählt als null.</translation>
    </message>
    <message>
        <source>%1: where %2 is below zero, it counts as zero.</source>
        <translation>%1: Wo %2 unter null liegt, zählt der Wert als null.</translation>
    </message>
    <message>
        <source>Fuel energy, total</source>
        <translation>Kraftstoffenergie, gesamt</translation>
    </message>
    <message>
        <source>The low speed nlo has %1 % of peak power, but the full-load curve starts at %2 rpm with %3 %.</source>
        <translation>Die niedrige Drehzahl nlo liegt bei %1 % der Höchstleistung, doch die Volllastkurve beginnt bei %2 1/min mit %3 %.</translation>
    </message>
    <message>
        <source>The high speed nhi has %1 % of peak power, but the full-load curve ends at %2 rpm with %3 %.</source>
        <translation>Die hohe Drehzahl nhi liegt bei %1 % der Höchstleistung, doch die Volllastkurve endet bei %2 1/min mit %3 %.</translation>
    </message>
    <message>
        <source>The speed npref needs the full-load curve from idle, %1 rpm.</source>
        <translation>Die Drehzahl npref braucht die Volllastkurve ab Leerlauf, %1 1/min.</translation>
    </message>
    <message>
        <source>This cycle takes its speeds from a full-load curve.</source>
        <translation>Dieser Zyklus entnimmt seine Drehzahlen einer Volllastkurve.</translation>
    </message>
    <message>
        <source>Add such points and mark them as full load, or number the cycle&apos;s points in a mode column, or define a cycle with its speeds in rpm.</source>
        <translation>Ergänzen Sie solche Punkte und markieren Sie sie als Volllast, nummerieren Sie die Punkte des Zyklus in einer Spalte „mode“, oder definieren Sie einen Zyklus mit Drehzahlen in rpm.</translation>
    </message>
    <message>
        <source>The full-load curve gives nlo %1 and nhi %2 rpm, so A is %3, B %4 and C %5 rpm.</source>
        <translation>Die Volllastkurve ergibt nlo %1 und nhi %2 1/min; damit ist A %3, B %4 und C %5 1/min.</translation>
    </message>
    <message>
        <source>The full-load curve gives nlo %1, npref %2 and nhi %3 rpm, so normalised speed runs from %4 to %5 rpm.</source>
        <translation>Die Volllastkurve ergibt nlo %1, npref %2 und nhi %3 1/min; damit reicht die normierte Drehzahl von %4 bis %5 1/min.</translation>
    </message>
    <message>
        <source>Modes are matched by speed and torque, with rated speed %1 rpm.</source>
        <translation>Die Prüfphasen werden nach Drehzahl und Drehmoment zugeordnet, mit der Nenndrehzahl %1 1/min.</translation>
    </message>
    <message>
        <source>The WHSC is run with ramps. Steady points, weighted by each mode&apos;s time, only estimate it.</source>
        <translation>Der WHSC wird mit Rampen gefahren. Stationäre Punkte, nach der Dauer jeder Prüfphase gewichtet, ergeben nur eine Schätzung.</translation>
    </message>
    <message>
        <source>%1 is below zero in mode %2, and counts as zero.</source>
        <translation>%1 liegt in Prüfphase %2 unter null und zählt als null.</translation>
    </message>
    <message>
        <source>The cycle asks for no load in mode %1, so the power measured there counts as zero.</source>
        <translation>Der Zyklus verlangt in Prüfphase %1 keine Last; die dort gemessene Leistung zählt daher als null.</translation>
    </message>
    <message>
        <source>No mode has a power above zero, so there is no result per work.</source>
        <translation>Keine Prüfphase hat eine Leistung über null; daher gibt es kein arbeitsbezogenes Ergebnis.</translation>
    </message>
    <message>
        <source>Motoring torque was not measured; it is a rough estimate, by Willans lines that are bent or have few light loads.</source>
        <translation>Das Schleppmoment wurde nicht gemessen; es ist grob geschätzt, aus Willans-Linien, die gekrümmt sind oder wenige niedrige Lasten haben.</translation>
    </message>
    <message>
        <source>Where motoring torque was not measured, it is estimated by Willans lines, smoothed over speed.</source>
        <translation>Wo das Schleppmoment nicht gemessen wurde, ist es aus Willans-Linien geschätzt und über der Drehzahl geglättet.</translation>
    </message>
    <message>
        <source>The idle speed is not set, so the lowest speed that was run, %1 rpm, stands for it. VECTO needs both files down to idle.</source>
        <translation>Die Leerlaufdrehzahl ist nicht angegeben; für sie steht die niedrigste gefahrene Drehzahl, %1 1/min. VECTO braucht beide Dateien bis hinab zum Leerlauf.</translation>
    </message>
    <message>
        <source>Full load was measured down to %1 rpm, and is extended to %2 Nm at idle, %3 rpm.</source>
        <translation>Die Volllast wurde bis hinab zu %1 1/min gemessen und ist auf %2 Nm im Leerlauf, %3 1/min, verlängert.</translation>
    </message>
    <message>
        <source>Motoring torque is known from %1 to %2 rpm, and is held level beyond.</source>
        <translation>Das Schleppmoment ist von %1 bis %2 1/min bekannt und wird außerhalb konstant gehalten.</translation>
    </message>
    <message>
        <source>Only the given places are written. VECTO needs a map from the motoring curve to full load.</source>
        <translation>Nur die angegebenen Stellen werden geschrieben. VECTO braucht ein Kennfeld von der Schleppkurve bis zur Volllast.</translation>
    </message>
    <message>
        <source>Fuel is written as zero on the motoring curve.</source>
        <translation>Auf der Schleppkurve wird der Kraftstoff als null geschrieben.</translation>
    </message>
    <message>
        <source>%1 of %2 points lie outside the measured envelope; their fuel is extended along straight lines.</source>
        <translation>%1 von %2 Punkten liegen außerhalb des gemessenen Bereichs; ihr Kraftstoff ist geradlinig fortgesetzt.</translation>
    </message>
    <message>
        <source>There is no full-load curve, so the map ends at the highest loads that were run.</source>
        <translation>Es gibt keine Volllastkurve; das Kennfeld endet daher bei den höchsten gefahrenen Lasten.</translation>
    </message>
    <message>
        <source>Bars: ± one standard uncertainty, from %1; all else is taken as exact.</source>
        <translation>Balken: ± eine Standardunsicherheit, aus %1; alles andere gilt als exakt.</translation>
    </message>
    <message>
        <source>No error bars: the stated accuracies give none for this figure.</source>
        <translation>Keine Fehlerbalken: Die angegebenen Genauigkeiten ergeben für dieses Diagramm keine.</translation>
    </message>
    <message>
        <source>Highest loads that were run</source>
        <translation>Höchste gefahrene Lasten</translation>
    </message>
    <message>
        <source>%1: %2, going by &quot;%3&quot;.</source>
        <translation>%1: %2, nach &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken for a second fuel, burnt together with &quot;%2&quot;.</source>
        <translation>&quot;%1&quot; gilt als zweiter Kraftstoff, der zusammen mit &quot;%2&quot; verbrennt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too low for an absolute pressure, and is taken as gauge.</source>
        <translation>&quot;%1&quot; ist für einen Absolutdruck zu niedrig und gilt als Überdruck.</translation>
    </message>
    <message>
        <source>%1 is in the file, so the constant is not used.</source>
        <translation>%1 steht in der Datei, daher wird die Konstante nicht verwendet.</translation>
    </message>
    <message>
        <source>Best measured energy consumption</source>
        <translation>Bester gemessener Energieverbrauch</translation>
    </message>
    <message>
        <source>%1: only a measured number has an accuracy.</source>
        <translation>%1: Nur eine gemessene Zahl hat eine Genauigkeit.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not an accuracy. Give a share of the reading (0.5 %), an amount (%3), or both (0.5 % + %3).</source>
        <translation>%1: „%2“ ist keine Genauigkeit. Geben Sie einen Anteil des Messwerts (0.5 %), einen Betrag (%3) oder beides (0.5 % + %3) an.</translation>
    </message>
    <message>
        <source>Accuracy: %1</source>
        <translation>Genauigkeit: %1</translation>
    </message>
    <message>
        <source>Friction torque</source>
        <translation>Reibmoment</translation>
    </message>
    <message>
        <source>Friction power</source>
        <translation>Reibleistung</translation>
    </message>
    <message>
        <source>FMEP</source>
        <translation>Reibmitteldruck</translation>
    </message>
    <message>
        <source>Indicated power</source>
        <translation>Indizierte Leistung</translation>
    </message>
    <message>
        <source>Mechanical efficiency</source>
        <translation>Mechanischer Wirkungsgrad</translation>
    </message>
    <message>
        <source>Brake load</source>
        <translation>Bremskraft</translation>
    </message>
    <message>
        <source>Spring balance</source>
        <translation>Federwaage</translation>
    </message>
    <message>
        <source>BSEC</source>
        <translation>Spez. Energieverbrauch</translation>
    </message>
    <message>
        <source>Fuel power</source>
        <translation>Kraftstoffleistung</translation>
    </message>
    <message>
        <source>Fuel per stroke</source>
        <translation>Kraftstoff je Hub</translation>
    </message>
    <message>
        <source>Fuel volume per stroke</source>
        <translation>Kraftstoffvolumen je Hub</translation>
    </message>
    <message>
        <source>Fuel supply</source>
        <translation>Kraftstoffvorlauf</translation>
    </message>
    <message>
        <source>Fuel return</source>
        <translation>Kraftstoffrücklauf</translation>
    </message>
    <message>
        <source>Fuel supply by volume</source>
        <translation>Kraftstoffvorlauf nach Volumen</translation>
    </message>
    <message>
        <source>Fuel return by volume</source>
        <translation>Kraftstoffrücklauf nach Volumen</translation>
    </message>
    <message>
        <source>Fuel return temperature</source>
        <translation>Rücklauftemperatur des Kraftstoffs</translation>
    </message>
    <message>
        <source>First fuel&apos;s rate</source>
        <translation>Massenstrom des ersten Kraftstoffs</translation>
    </message>
    <message>
        <source>Second fuel&apos;s rate</source>
        <translation>Massenstrom des zweiten Kraftstoffs</translation>
    </message>
    <message>
        <source>Second fuel&apos;s volume flow</source>
        <translation>Volumenstrom des zweiten Kraftstoffs</translation>
    </message>
    <message>
        <source>Second fuel&apos;s energy share</source>
        <translation>Energieanteil des zweiten Kraftstoffs</translation>
    </message>
    <message>
        <source>Air per stroke</source>
        <translation>Luft je Hub</translation>
    </message>
    <message>
        <source>Orifice pressure drop</source>
        <translation>Wirkdruck der Blende</translation>
    </message>
    <message>
        <source>Manometer head</source>
        <translation>Manometerhöhe</translation>
    </message>
    <message>
        <source>Metered air flow</source>
        <translation>Gemessener Luftmassenstrom</translation>
    </message>
    <message>
        <source>Air/fuel ratio, where lean</source>
        <translation>Luft-Kraftstoff-Verhältnis, soweit mager</translation>
    </message>
    <message>
        <source>Moist over dry air</source>
        <translation>Feuchte zu trockener Luft</translation>
    </message>
    <message>
        <source>Air density</source>
        <translation>Luftdichte</translation>
    </message>
    <message>
        <source>Volumetric efficiency, ambient</source>
        <translation>Luftaufwand, auf Umgebung bezogen</translation>
    </message>
    <message>
        <source>Volumetric efficiency, manifold</source>
        <translation>Luftaufwand, auf Saugrohr bezogen</translation>
    </message>
    <message>
        <source>Compressor pressure ratio</source>
        <translation>Verdichterdruckverhältnis</translation>
    </message>
    <message>
        <source>Heating value</source>
        <translation>Heizwert</translation>
    </message>
    <message>
        <source>Fuel density</source>
        <translation>Kraftstoffdichte</translation>
    </message>
    <message>
        <source>Blend share</source>
        <translation>Beimischungsanteil</translation>
    </message>
    <message>
        <source>Blend share by mass</source>
        <translation>Beimischungsanteil nach Masse</translation>
    </message>
    <message>
        <source>Heating value of both fuels</source>
        <translation>Heizwert beider Kraftstoffe</translation>
    </message>
    <message>
        <source>Fuel per mole of its carbon</source>
        <translation>Kraftstoff je Mol seines Kohlenstoffs</translation>
    </message>
    <message>
        <source>%1 in the fuel</source>
        <translation>%1 im Kraftstoff</translation>
    </message>
    <message>
        <source>%1 in both fuels</source>
        <translation>%1 in beiden Kraftstoffen</translation>
    </message>
    <message>
        <source>%1, absolute</source>
        <translation>%1, absolut</translation>
    </message>
    <message>
        <source>%1, gauge</source>
        <translation>%1, relativ</translation>
    </message>
    <message>
        <source>%1, dry</source>
        <translation>%1, trocken</translation>
    </message>
    <message>
        <source>NO₂ share of NOx</source>
        <translation>NO₂-Anteil an NOx</translation>
    </message>
    <message>
        <source>Filter smoke number</source>
        <translation>Filterschwärzungszahl</translation>
    </message>
    <message>
        <source>CO₂ in the intake</source>
        <translation>CO₂ im Saugrohr</translation>
    </message>
    <message>
        <source>EGR rate</source>
        <translation>AGR-Rate</translation>
    </message>
    <message>
        <source>Water left after the chiller</source>
        <translation>Restwasser nach dem Gaskühler</translation>
    </message>
    <message>
        <source>Dry-to-wet factor kw</source>
        <translation>Trocken-Feucht-Faktor kw</translation>
    </message>
    <message>
        <source>Exhaust density at 0 °C</source>
        <translation>Abgasdichte bei 0 °C</translation>
    </message>
    <message>
        <source>&quot;%1&quot; says %2, but is read as %3, as %4 is set so.</source>
        <translation>&quot;%1&quot; sagt %2, wird aber als %3 gelesen, da %4 so eingestellt ist.</translation>
    </message>
    <message>
        <source>Ignition</source>
        <translation>Zündart</translation>
    </message>
    <message>
        <source>Aspiration</source>
        <translation>Aufladung</translation>
    </message>
    <message>
        <source>Oxygen by mass</source>
        <translation>Sauerstoff-Massenanteil</translation>
    </message>
    <message>
        <source>Nitrogen by mass</source>
        <translation>Stickstoff-Massenanteil</translation>
    </message>
    <message>
        <source>Blended with</source>
        <translation>Gemischt mit</translation>
    </message>
    <message>
        <source>Blend share by</source>
        <translation>Beimischungsanteil nach</translation>
    </message>
    <message>
        <source>Heating value of what is blended in</source>
        <translation>Heizwert der Beimischung</translation>
    </message>
    <message>
        <source>Density of what is blended in</source>
        <translation>Dichte der Beimischung</translation>
    </message>
    <message>
        <source>Carbon in what is blended in</source>
        <translation>Kohlenstoff in der Beimischung</translation>
    </message>
    <message>
        <source>Hydrogen in what is blended in</source>
        <translation>Wasserstoff in der Beimischung</translation>
    </message>
    <message>
        <source>Oxygen in what is blended in</source>
        <translation>Sauerstoff in der Beimischung</translation>
    </message>
    <message>
        <source>Nitrogen in what is blended in</source>
        <translation>Stickstoff in der Beimischung</translation>
    </message>
    <message>
        <source>Second fuel</source>
        <translation>Zweiter Kraftstoff</translation>
    </message>
    <message>
        <source>Second fuel&apos;s heating value</source>
        <translation>Heizwert des zweiten Kraftstoffs</translation>
    </message>
    <message>
        <source>Second fuel&apos;s density at its meter</source>
        <translation>Dichte des zweiten Kraftstoffs am Messgerät</translation>
    </message>
    <message>
        <source>Carbon in the second fuel</source>
        <translation>Kohlenstoff im zweiten Kraftstoff</translation>
    </message>
    <message>
        <source>Hydrogen in the second fuel</source>
        <translation>Wasserstoff im zweiten Kraftstoff</translation>
    </message>
    <message>
        <source>Oxygen in the second fuel</source>
        <translation>Sauerstoff im zweiten Kraftstoff</translation>
    </message>
    <message>
        <source>Nitrogen in the second fuel</source>
        <translation>Stickstoff im zweiten Kraftstoff</translation>
    </message>
    <message>
        <source>O₂ basis</source>
        <translation>O₂-Basis</translation>
    </message>
    <message>
        <source>CH₄ basis</source>
        <translation>CH₄-Basis</translation>
    </message>
    <message>
        <source>Air flow basis</source>
        <translation>Basis des Luftmassenstroms</translation>
    </message>
    <message>
        <source>Dewpoint after the chiller</source>
        <translation>Taupunkt nach dem Gaskühler</translation>
    </message>
    <message>
        <source>Response of the HC analyser to CH₄</source>
        <translation>Ansprechfaktor des HC-Analysators für CH₄</translation>
    </message>
    <message>
        <source>Intake pressure is</source>
        <translation>Der Ansaugdruck ist</translation>
    </message>
    <message>
        <source>Brake arm</source>
        <translation>Hebelarm der Bremse</translation>
    </message>
    <message>
        <source>Orifice diameter</source>
        <translation>Blendendurchmesser</translation>
    </message>
    <message>
        <source>Discharge coefficient</source>
        <translation>Durchflusskoeffizient</translation>
    </message>
    <message>
        <source>Density of the manometer&apos;s liquid</source>
        <translation>Dichte der Manometerflüssigkeit</translation>
    </message>
    <message>
        <source>Moist air as an ideal gas</source>
        <translation>Feuchte Luft als ideales Gas</translation>
    </message>
    <message>
        <source>An orifice that draws from still air, at a small pressure drop</source>
        <translation>Eine Blende, die bei kleinem Wirkdruck aus ruhender Luft ansaugt</translation>
    </message>
    <message>
        <source>Fresh air alone, as an ideal gas</source>
        <translation>Nur Frischluft, als ideales Gas</translation>
    </message>
    <message>
        <source>It is not stated whether %1 is gauge or absolute. Import it with a unit such as &quot;kPa g&quot; or &quot;kPa abs&quot;.</source>
        <translation>Es ist nicht angegeben, ob %1 relativ oder absolut ist. Importieren Sie mit einer Einheit wie &quot;kPa g&quot; oder &quot;kPa abs&quot;.</translation>
    </message>
    <message>
        <source>As it was read</source>
        <translation>Wie abgelesen</translation>
    </message>
    <message>
        <source>The intake pressure stands for that after the compressor</source>
        <translation>Der Ansaugdruck steht für den Druck nach dem Verdichter</translation>
    </message>
    <message>
        <source>Taken as exact: %1.</source>
        <translation>Als exakt angenommen: %1.</translation>
    </message>
    <message>
        <source>It rests on nothing that has a stated accuracy.</source>
        <translation>Der Wert beruht auf nichts, wofür eine Genauigkeit angegeben ist.</translation>
    </message>
    <message>
        <source>No accuracy is stated for: %1.</source>
        <translation>Keine Genauigkeit angegeben für: %1.</translation>
    </message>
    <message>
        <source>Standard uncertainty</source>
        <translation>Standardunsicherheit</translation>
    </message>
    <message>
        <source>Standard uncertainty, %1 of the value</source>
        <translation>Standardunsicherheit, %1 des Werts</translation>
    </message>
    <message>
        <source>This result rests on all points of a long session, so its uncertainty is given only in tables and plots.</source>
        <translation>Dieses Ergebnis beruht auf allen Punkten einer langen Messreihe; seine Unsicherheit steht daher nur in Tabellen und Diagrammen.</translation>
    </message>
    <message>
        <source>Each instrument is taken to err the same way at all points.</source>
        <translation>Es wird angenommen, dass jedes Messgerät an allen Punkten gleichsinnig abweicht.</translation>
    </message>
    <message>
        <source>%1 (± %2): ± %3, share %4</source>
        <translation>%1 (± %2): ± %3, Anteil %4</translation>
    </message>
    <message>
        <source>No point has a value of %1.</source>
        <translation>Kein Punkt hat einen Wert für %1.</translation>
    </message>
    <message>
        <source>It is computed from %1, whose accuracies count instead.</source>
        <translation>Der Wert wird aus %1 berechnet; stattdessen zählen deren Genauigkeiten.</translation>
    </message>
    <message>
        <source>The accuracy of %1 holds only for its recorded value.</source>
        <translation>Die Genauigkeit von %1 gilt nur für den aufgezeichneten Wert.</translation>
    </message>
    <message>
        <source>The accuracy of %1 is not used.</source>
        <translation>Die Genauigkeit von %1 wird nicht verwendet.</translation>
    </message>
    <message>
        <source>%1, diesel</source>
        <translation>%1, Dieselmotor</translation>
    </message>
    <message>
        <source>SAE J1349, diesel, in the form of ISO 1585 (unconfirmed)</source>
        <translation>SAE J1349, Dieselmotor, in der Form der ISO 1585 (unbestätigt)</translation>
    </message>
    <message>
        <source>%1, spark ignition</source>
        <translation>%1, Ottomotor</translation>
    </message>
    <message>
        <source>Definition; a motored point is not corrected</source>
        <translation>Definition; ein geschleppter Punkt wird nicht korrigiert</translation>
    </message>
    <message>
        <source>After ISO 8178, for dilute exhaust</source>
        <translation>Nach ISO 8178, für verdünntes Abgas</translation>
    </message>
    <message>
        <source>A correlation for filter smoke meters, at 0 °C (unconfirmed)</source>
        <translation>Eine Korrelation für Filter-Rauchmessgeräte, bei 0 °C (unbestätigt)</translation>
    </message>
    <message>
        <source>Exhaust as dense as air at 0 °C</source>
        <translation>Abgas so dicht wie Luft bei 0 °C</translation>
    </message>
    <message>
        <source>A balance of CO₂, all dry</source>
        <translation>Eine CO₂-Bilanz, alles trocken</translation>
    </message>
    <message>
        <source>The mixture is rich, and this equation holds only for a lean one.</source>
        <translation>Das Gemisch ist fett, und diese Gleichung gilt nur für ein mageres.</translation>
    </message>
    <message>
        <source>This speed has no motored point, and no three light loads on a straight line.</source>
        <translation>Diese Drehzahl hat keinen Schlepppunkt und keine drei niedrigen Lasten auf einer Geraden.</translation>
    </message>
    <message>
        <source>The recorded motoring torque, which includes pumping</source>
        <translation>Das aufgezeichnete Schleppmoment, das den Ladungswechsel einschließt</translation>
    </message>
    <message>
        <source>Motored points, or else Willans lines smoothed over speed; they need three loads up to 60 % on a straight line. For a throttled engine this includes pumping, and is rough</source>
        <translation>Geschleppte Punkte, sonst über der Drehzahl geglättete Willans-Linien; sie brauchen drei Lasten bis 60 % auf einer Geraden. Bei einem gedrosselten Motor schließt das den Ladungswechsel ein und ist grob</translation>
    </message>
    <message>
        <source>A typical value for the fuel of this name</source>
        <translation>Ein üblicher Wert für den Kraftstoff dieses Namens</translation>
    </message>
    <message>
        <source>The volumes of a blend add up</source>
        <translation>Die Volumina einer Mischung addieren sich</translation>
    </message>
    <message>
        <source>The session&apos;s own fuel</source>
        <translation>Der Kraftstoff der Messreihe</translation>
    </message>
    <message>
        <source>At the temperature of the supply</source>
        <translation>Bei der Temperatur des Vorlaufs</translation>
    </message>
    <message>
        <source>ISO 8178, with u from the densities of gas and exhaust</source>
        <translation>ISO 8178, mit u aus den Dichten von Gas und Abgas</translation>
    </message>
    <message>
        <source>Relative uncertainty of %1</source>
        <translation>Relative Unsicherheit von %1</translation>
    </message>
    <message>
        <source>Uncertainty of %1</source>
        <translation>Unsicherheit von %1</translation>
    </message>
    <message>
        <source>Complete combustion of a lean mixture, as no carbon balance can be made</source>
        <translation>Vollständige Verbrennung eines mageren Gemischs, da keine Kohlenstoffbilanz möglich ist</translation>
    </message>
    <message>
        <source>The oxygen that lean hydrogen leaves</source>
        <translation>Der Sauerstoff, den mageres Wasserstoffgemisch übrig lässt</translation>
    </message>
    <message>
        <source>The measured flow, over the molar mass that the balance gives</source>
        <translation>Der gemessene Massenstrom, geteilt durch die Molmasse aus der Bilanz</translation>
    </message>
    <message>
        <source>This result needs a carbon balance, and the fuel holds no carbon.</source>
        <translation>Dieses Ergebnis braucht eine Kohlenstoffbilanz, und der Kraftstoff enthält keinen Kohlenstoff.</translation>
    </message>
    <message>
        <source>40 CFR 1065.650(e), as this method&apos;s own rates hold only for petroleum fuel</source>
        <translation>40 CFR 1065.650(e), da die Massenströme dieser Methode nur für Mineralölkraftstoff gelten</translation>
    </message>
    <message>
        <source>%1 and the other elements add up to %2 %, not 100 %.</source>
        <translation>%1 und die übrigen Elemente ergeben zusammen %2 %, nicht 100 %.</translation>
    </message>
    <message>
        <source>These fuels are not known by name, and are taken to be the session&apos;s own (%1): %2.</source>
        <translation>Diese Kraftstoffe sind dem Namen nach unbekannt und gelten als der Kraftstoff der Messreihe (%1): %2.</translation>
    </message>
    <message>
        <source>%1, extended to the fuel&apos;s oxygen</source>
        <translation>%1, um den Sauerstoff des Kraftstoffs erweitert</translation>
    </message>
    <message>
        <source>The setting has no value.</source>
        <translation>Die Einstellung hat keinen Wert.</translation>
    </message>
    <message>
        <source>This session has no such reading.</source>
        <translation>Diese Messreihe hat keinen solchen Messwert.</translation>
    </message>
    <message>
        <source>Standard uncertainty of the key results: %1</source>
        <translation>Standardunsicherheit der Kennwerte: %1</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Largest share</source>
        <translation>Größter Anteil</translation>
    </message>
    <message>
        <source>Taken as exact</source>
        <translation>Als exakt angenommen</translation>
    </message>
    <message>
        <source>Each is that of a single point. Twice the standard uncertainty covers about 95 %.</source>
        <translation>Sie gilt jeweils für einen einzelnen Punkt. Die doppelte Standardunsicherheit überdeckt etwa 95 %.</translation>
    </message>
    <message>
        <source>Relative standard uncertainty over all points: %1</source>
        <translation>Relative Standardunsicherheit über alle Punkte: %1</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Höchstwert</translation>
    </message>
    <message>
        <source>Instrument accuracies: %1</source>
        <translation>Genauigkeit der Messgeräte: %1</translation>
    </message>
    <message>
        <source>% is of the reading; pp is percentage points.</source>
        <translation>% bezieht sich auf den Messwert; pp sind Prozentpunkte.</translation>
    </message>
    <message>
        <source>Instrument accuracies</source>
        <translation>Genauigkeit der Messgeräte</translation>
    </message>
    <message>
        <source>Give each standard uncertainty as a share of the reading (0.5 %), an amount (1 Nm), or both (0.5 % + 1 Nm). Write percentage points as pp. Divide a data sheet&apos;s ± limit by 1.73. What is left empty is taken as exact.</source>
        <translation>Geben Sie jede Standardunsicherheit als Anteil des Messwerts (0,5 %), als Betrag (1 Nm) oder als beides (0,5 % + 1 Nm) an. Schreiben Sie Prozentpunkte als pp. Teilen Sie die ±-Grenze eines Datenblatts durch 1,73. Was leer bleibt, gilt als exakt.</translation>
    </message>
    <message>
        <source>Use these for all sessions of the project</source>
        <translation>Für alle Messreihen des Projekts verwenden</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Beitrag</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>the usual elements of %1</source>
        <translation>die üblichen Elemente von %1</translation>
    </message>
    <message>
        <source>If both fuels are burnt together, one is the second fuel&apos;s rate (fuel2_flow).</source>
        <translation>Verbrennen beide Kraftstoffe zusammen, ist einer der Massenstrom des zweiten Kraftstoffs (fuel2_flow).</translation>
    </message>
    <message>
        <source>%1: the peaks are the highest loads that were run, which may be short of full load.</source>
        <translation>%1: Die Höchstwerte sind die höchsten gefahrenen Lasten, die unter der Volllast liegen können.</translation>
    </message>
    <message>
        <source>%1 holds several fuels. Lines, maps and key figures average them where they share a speed and load.</source>
        <translation>%1 enthält mehrere Kraftstoffe. Linien, Kennfelder und Kennwerte mitteln sie bei gleicher Drehzahl und Last.</translation>
    </message>
    <message>
        <source>The fuel holds no carbon, and this gas was not measured.</source>
        <translation>Der Kraftstoff enthält keinen Kohlenstoff, und dieses Gas wurde nicht gemessen.</translation>
    </message>
    <message>
        <source>No point is known to be at full load. Mark those that are, in the table or by a 1 in a column full_load.</source>
        <translation>Kein Punkt ist als Volllast bekannt. Markieren Sie die Volllastpunkte in der Tabelle oder mit einer 1 in einer Spalte full_load.</translation>
    </message>
    <message>
        <source>The power is not corrected.</source>
        <translation>Die Leistung wird nicht korrigiert.</translation>
    </message>
    <message>
        <source>Not known channels, so no result uses them: %1. --column &apos;HEADER=ID&apos; says what one is.</source>
        <translation>Keine bekannten Kanäle, daher nutzt sie kein Ergebnis: %1. --column &apos;HEADER=ID&apos; legt fest, was eine Spalte ist.</translation>
    </message>
    <message>
        <source>typical values for each fuel&apos;s name</source>
        <translation>übliche Werte für den Namen jedes Kraftstoffs</translation>
    </message>
    <message>
        <source>Read all sheets with data as one test.</source>
        <translation>Alle Blätter mit Daten als einen Versuch lesen.</translation>
    </message>
    <message>
        <source>Where the table stands, with its header, as in B3:F20.</source>
        <translation>Wo die Tabelle samt Kopf steht, etwa B3:F20.</translation>
    </message>
    <message>
        <source>Say what cells or lines are; may be repeated: %1.</source>
        <translation>Angeben, was Zellen oder Zeilen sind; mehrfach möglich: %1.</translation>
    </message>
    <message>
        <source>Know the names that --column assigns in later files too.</source>
        <translation>Die mit --column zugeordneten Namen auch in späteren Dateien erkennen.</translation>
    </message>
    <message>
        <source>Do without the names that you assigned before.</source>
        <translation>Ohne die früher zugeordneten Namen arbeiten.</translation>
    </message>
    <message>
        <source>--role: &quot;%1&quot; must have the form CELLS=ROLE, with one of %2.</source>
        <translation>--role: „%1“ muss die Form ZELLEN=ROLLE haben, mit einer von %2.</translation>
    </message>
    <message>
        <source>List the role of every cell, in place of the columns.</source>
        <translation>Statt der Spalten die Rolle jeder Zelle auflisten.</translation>
    </message>
    <message>
        <source>What import sees in a file</source>
        <translation>Was der Import in einer Datei sieht</translation>
    </message>
    <message>
        <source>%1 is a project; &quot;dynomap table&quot; shows its points.</source>
        <translation>%1 ist ein Projekt; „dynomap table“ zeigt seine Punkte.</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Reihe</translation>
    </message>
    <message>
        <source>Workbooks of Excel 4 and earlier cannot be read.</source>
        <translation>Arbeitsmappen von Excel 4 und älter sind nicht lesbar.</translation>
    </message>
    <message>
        <source>This web page holds no table.</source>
        <translation>Diese Webseite enthält keine Tabelle.</translation>
    </message>
    <message>
        <source>The web page is larger than the limit of %1 MB.</source>
        <translation>Die Webseite überschreitet die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>The file holds a MATLAB %1, which only MATLAB can read. Save it there with writetable as CSV, or as a struct with table2struct.</source>
        <translation>Die Datei enthält ein MATLAB-Objekt „%1“, das nur MATLAB lesen kann. Speichern Sie es dort mit writetable als CSV oder mit table2struct als Struktur.</translation>
    </message>
    <message>
        <source>The MATLAB file is damaged.</source>
        <translation>Die MATLAB-Datei ist beschädigt.</translation>
    </message>
    <message>
        <source>There are more variables than the limit of %1.</source>
        <translation>Die Zahl der Variablen überschreitet die Grenze von %1.</translation>
    </message>
    <message>
        <source>%1 (rows: %2, columns: %3)</source>
        <translation>%1 (Zeilen: %2, Spalten: %3)</translation>
    </message>
    <message>
        <source>This document is not a spreadsheet. Copy its table, and paste it.</source>
        <translation>Dieses Dokument ist keine Tabellenkalkulation. Kopieren Sie seine Tabelle und fügen Sie sie ein.</translation>
    </message>
    <message>
        <source>Left out, since they are not plain numbers or text in rows and columns: %1.</source>
        <translation>Ausgelassen, da keine einfachen Zahlen oder Texte in Zeilen und Spalten: %1.</translation>
    </message>
    <message>
        <source>There are more sheets than the limit of %1.</source>
        <translation>Die Zahl der Blätter überschreitet die Grenze von %1.</translation>
    </message>
    <message>
        <source>The workbook is protected by a password.</source>
        <translation>Die Arbeitsmappe ist durch ein Kennwort geschützt.</translation>
    </message>
    <message>
        <source>The file is damaged, or is not a workbook.</source>
        <translation>Die Datei ist beschädigt oder keine Arbeitsmappe.</translation>
    </message>
    <message>
        <source>Binary .xlsb workbooks cannot be read.</source>
        <translation>Binäre .xlsb-Arbeitsmappen sind nicht lesbar.</translation>
    </message>
    <message>
        <source>the words &quot;%1&quot;</source>
        <translation>der Text „%1“</translation>
    </message>
    <message>
        <source>a lambda around %1</source>
        <translation>ein Lambda um %1</translation>
    </message>
    <message>
        <source>the oxygen left in the exhaust</source>
        <translation>der Restsauerstoff im Abgas</translation>
    </message>
    <message>
        <source>a compression ratio of %1</source>
        <translation>eine Verdichtung von %1</translation>
    </message>
    <message>
        <source>the fuel&apos;s density</source>
        <translation>die Dichte des Kraftstoffs</translation>
    </message>
    <message>
        <source>a reading of smoke</source>
        <translation>eine Rauchmessung</translation>
    </message>
    <message>
        <source>a reading of spark timing or vacuum</source>
        <translation>ein Messwert für Zündzeitpunkt oder Unterdruck</translation>
    </message>
    <message>
        <source>a BSFC as low as %1 g/kWh</source>
        <translation>ein spezifischer Verbrauch von nur %1 g/kWh</translation>
    </message>
    <message>
        <source>speeds up to %1 rpm</source>
        <translation>Drehzahlen bis %1 1/min</translation>
    </message>
    <message>
        <source>a high torque at low speed</source>
        <translation>ein hohes Drehmoment bei niedriger Drehzahl</translation>
    </message>
    <message>
        <source>The decimal mark is a point; with a comma, the engine would be impossible.</source>
        <translation>Das Dezimalzeichen ist ein Punkt; mit Komma wäre der Motor unmöglich.</translation>
    </message>
    <message>
        <source>The decimal mark is a comma; with a point, the engine would be impossible.</source>
        <translation>Das Dezimalzeichen ist ein Komma; mit Punkt wäre der Motor unmöglich.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read with a decimal comma; with a point, the engine would be impossible.</source>
        <translation>„%1“ wird mit Dezimalkomma gelesen; mit Punkt wäre der Motor unmöglich.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read with a decimal point; with a comma, the engine would be impossible.</source>
        <translation>„%1“ wird mit Dezimalpunkt gelesen; mit Komma wäre der Motor unmöglich.</translation>
    </message>
    <message>
        <source>The matrix is square, and fits its axes both ways.</source>
        <translation>Die Matrix ist quadratisch und passt auf beide Arten zu ihren Achsen.</translation>
    </message>
    <message>
        <source>The matrix is square. It is read as &quot;%1&quot;, as fuel then follows speed and load as it does in an engine.</source>
        <translation>Die Matrix ist quadratisch. Sie wird als „%1“ gelesen, da der Verbrauch dann wie bei einem Motor von Drehzahl und Last abhängt.</translation>
    </message>
    <message>
        <source>A condition of every point</source>
        <translation>Eine Bedingung aller Punkte</translation>
    </message>
    <message>
        <source>On another sheet</source>
        <translation>Auf einem anderen Blatt</translation>
    </message>
    <message>
        <source>A separate table</source>
        <translation>Eine eigene Tabelle</translation>
    </message>
    <message>
        <source>The file does not state the engine&apos;s speed.</source>
        <translation>Die Datei nennt die Motordrehzahl nicht.</translation>
    </message>
    <message>
        <source>The matrix holds %1, going by the file&apos;s name.</source>
        <translation>Dem Dateinamen nach enthält die Matrix %1.</translation>
    </message>
    <message>
        <source>Numbers outside the table were left out: %1.</source>
        <translation>Zahlen außerhalb der Tabelle wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Line %1: &quot;%2&quot; is kept as a note, and is no point.</source>
        <translation>Zeile %1: „%2“ bleibt als Notiz erhalten und ist kein Punkt.</translation>
    </message>
    <message>
        <source>Hidden in the workbook</source>
        <translation>In der Arbeitsmappe ausgeblendet</translation>
    </message>
    <message>
        <source>Rows that the workbook hides come in as excluded points: %1.</source>
        <translation>Ausgeblendete Zeilen der Arbeitsmappe werden als ausgeschlossene Punkte übernommen: %1.</translation>
    </message>
    <message>
        <source>No engine data found. The table lists different engines, and not the points of a test.</source>
        <translation>Keine Motordaten gefunden. Die Tabelle listet verschiedene Motoren auf und nicht die Punkte eines Versuchs.</translation>
    </message>
    <message>
        <source>No column gives the load: torque, power or BMEP.</source>
        <translation>Keine Spalte gibt die Last an: Drehmoment, Leistung oder Mitteldruck.</translation>
    </message>
    <message>
        <source>As it is read, the engine&apos;s efficiency is about %1 %, which no engine has.</source>
        <translation>So gelesen hat der Motor einen Wirkungsgrad von etwa %1 %, den kein Motor hat.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is about %2 times what the other columns give; results use theirs.</source>
        <translation>„%1“ ist etwa das %2-Fache dessen, was die anderen Spalten ergeben; die Ergebnisse folgen diesen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is about %2 %3, which is impossible for %4.</source>
        <translation>„%1“ liegt bei %2 %3, was für %4 unmöglich ist.</translation>
    </message>
    <message>
        <source>As it is read, the engine&apos;s BMEP is about %1 bar, which no engine has.</source>
        <translation>So gelesen hat der Motor einen Mitteldruck von etwa %1 bar, den kein Motor hat.</translation>
    </message>
    <message>
        <source>It would be possible with &quot;%1&quot; in %2.</source>
        <translation>Möglich wäre es mit „%1“ in %2.</translation>
    </message>
    <message>
        <source>Line %1 (%2): %3 is out of all scale with the other points, which lie around %4. Such cells: %5.</source>
        <translation>Zeile %1 (%2): %3 steht in keinem Verhältnis zu den anderen Punkten, die um %4 liegen. Solche Zellen: %5.</translation>
    </message>
    <message>
        <source>Settings were read from the sheet &quot;%1&quot;.</source>
        <translation>Einstellungen wurden vom Blatt „%1“ gelesen.</translation>
    </message>
    <message>
        <source>These sheets are read as one test: %1.</source>
        <translation>Diese Blätter werden als ein Versuch gelesen: %1.</translation>
    </message>
    <message>
        <source>Hidden sheets were not read: %1.</source>
        <translation>Ausgeblendete Blätter wurden nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; is hidden in the workbook.</source>
        <translation>Das Blatt „%1“ ist in der Arbeitsmappe ausgeblendet.</translation>
    </message>
    <message>
        <source>If none of them is</source>
        <translation>Wenn es keine davon ist</translation>
    </message>
    <message>
        <source>set their Channel to &quot;Keep under its own name&quot;</source>
        <translation>ihren Kanal auf „Unter eigenem Namen behalten“ stellen</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Achse</translation>
    </message>
    <message>
        <source>If it is something else</source>
        <translation>Wenn es etwas anderes ist</translation>
    </message>
    <message>
        <source>choose that under Channel in the list of columns</source>
        <translation>dies in der Spaltenliste unter Kanal wählen</translation>
    </message>
    <message>
        <source>Any channel can stand in place of &quot;keep&quot;.</source>
        <translation>Statt „keep“ kann jeder Kanal stehen.</translation>
    </message>
    <message>
        <source>If the test ran at one speed, say 1500 rpm</source>
        <translation>Wenn der Versuch bei einer Drehzahl lief, etwa 1500 1/min</translation>
    </message>
    <message>
        <source>enter it under &quot;Speed of the test&quot;</source>
        <translation>sie unter „Drehzahl des Versuchs“ eingeben</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Kopf</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>Block heading</source>
        <translation>Blocküberschrift</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no range of cells, such as B3:F20, C7, 7:9 or D:F.</source>
        <translation>„%1“ ist kein Zellbereich wie B3:F20, C7, 7:9 oder D:F.</translation>
    </message>
    <message>
        <source>Outside the table</source>
        <translation>Außerhalb der Tabelle</translation>
    </message>
    <message>
        <source>&quot;%1&quot; differs from block to block, so it is kept as a column and no result uses it.</source>
        <translation>„%1“ ändert sich von Block zu Block, bleibt daher eine Spalte und geht in kein Ergebnis ein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; comes from the headings of the blocks or sheets: %2.</source>
        <translation>„%1“ stammt aus den Überschriften der Blöcke oder Blätter: %2.</translation>
    </message>
    <message>
        <source>The line is cut short</source>
        <translation>Die Zeile ist abgeschnitten</translation>
    </message>
    <message>
        <source>Line %1 is cut short; its last cells are missing.</source>
        <translation>Zeile %1 ist abgeschnitten; ihre letzten Zellen fehlen.</translation>
    </message>
    <message>
        <source>Line %1 is cut short and was not used: %2</source>
        <translation>Zeile %1 ist abgeschnitten und wurde nicht verwendet: %2</translation>
    </message>
    <message>
        <source>Line %1 seems cut short; its last cell, &quot;%2&quot;, was not used. If it is whole, end the file with a line break.</source>
        <translation>Zeile %1 scheint abgeschnitten; ihre letzte Zelle „%2“ wurde nicht verwendet. Ist sie vollständig, beenden Sie die Datei mit einem Zeilenumbruch.</translation>
    </message>
    <message>
        <source>The tables in %1 are read as one.</source>
        <translation>Die Tabellen in %1 werden als eine gelesen.</translation>
    </message>
    <message>
        <source>%1 is a separate table and was left out.</source>
        <translation>%1 ist eine eigene Tabelle und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Outside the range that you chose</source>
        <translation>Außerhalb des gewählten Bereichs</translation>
    </message>
    <message>
        <source>Column %1 (&quot;%2&quot;) is a summary, not a point.</source>
        <translation>Spalte %1 („%2“) ist eine Zusammenfassung und kein Punkt.</translation>
    </message>
    <message>
        <source>Row name</source>
        <translation>Zeilenname</translation>
    </message>
    <message>
        <source>The header is one cell short, so the first column is taken for the rows&apos; names.</source>
        <translation>Dem Kopf fehlt eine Zelle; die erste Spalte gilt daher als Zeilennamen.</translation>
    </message>
    <message>
        <source>Line %1 only numbers the columns, and is not a point.</source>
        <translation>Zeile %1 nummeriert nur die Spalten und ist kein Punkt.</translation>
    </message>
    <message>
        <source>A table in blocks or parts has more cells than the limit of %1.</source>
        <translation>Eine Tabelle in Blöcken oder Teilen überschreitet die Grenze von %1 Zellen.</translation>
    </message>
    <message>
        <source>Line %1 has more numbers than the header has names, and was left out.</source>
        <translation>Zeile %1 hat mehr Zahlen als der Kopf Namen und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The rows under &quot;%2&quot; in line %1 are a summary, not points.</source>
        <translation>Die Zeilen unter „%2“ in Zeile %1 sind eine Zusammenfassung und keine Punkte.</translation>
    </message>
    <message>
        <source>Line %1 holds totals or means of the rows above, and is not a point.</source>
        <translation>Zeile %1 enthält Summen oder Mittelwerte der Zeilen darüber und ist kein Punkt.</translation>
    </message>
    <message>
        <source>From line %1 on, no known column has a reading; those rows were left out.</source>
        <translation>Ab Zeile %1 hat keine bekannte Spalte einen Messwert; diese Zeilen wurden ausgelassen.</translation>
    </message>
    <message>
        <source>No known column has a reading</source>
        <translation>Keine bekannte Spalte hat einen Messwert</translation>
    </message>
    <message>
        <source>Series stand side by side, and are read one after the other: %1.</source>
        <translation>Reihen stehen nebeneinander und werden nacheinander gelesen: %1.</translation>
    </message>
    <message>
        <source>It holds text</source>
        <translation>Sie enthält Text</translation>
    </message>
    <message>
        <source>&quot;%1&quot; looks like %2, but holds text in place of numbers.</source>
        <translation>„%1“ sieht aus wie %2, enthält aber Text statt Zahlen.</translation>
    </message>
    <message>
        <source>You assigned this name before</source>
        <translation>Diesen Namen haben Sie schon einmal zugeordnet</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read as %2, as you assigned it before.</source>
        <translation>„%1“ wird als %2 gelesen, wie Sie es früher zugeordnet haben.</translation>
    </message>
    <message>
        <source>%1 to a few percent, and in no other unit</source>
        <translation>%1, auf wenige Prozent und in keiner anderen Einheit</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken for %2. %3.</source>
        <translation>„%1“ gilt als %2. %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is used, and &quot;%2&quot; keeps its own name.</source>
        <translation>„%1“ wird verwendet, und „%2“ behält den eigenen Namen.</translation>
    </message>
    <message>
        <source>The matrix does not say what runs along its other axis, besides speed.</source>
        <translation>Die Matrix sagt nicht, was neben der Drehzahl auf ihrer anderen Achse steht.</translation>
    </message>
    <message>
        <source>The file does not say what quantity the matrix holds.</source>
        <translation>Die Datei sagt nicht, welche Größe die Matrix enthält.</translation>
    </message>
    <message>
        <source>%1 are series of one quantity, which the file does not name.</source>
        <translation>%1 sind Reihen einer Größe, die die Datei nicht nennt.</translation>
    </message>
    <message>
        <source>Line %1: %2 is %3 %4 for every point.</source>
        <translation>Zeile %1: %2 beträgt %3 %4 für alle Punkte.</translation>
    </message>
    <message>
        <source>%1 is %2 %3, going by the sheet&apos;s name.</source>
        <translation>%1 beträgt dem Blattnamen nach %2 %3.</translation>
    </message>
    <message>
        <source>Each point is reduced with the fuel that it names. The engine, and any unknown fuel, is taken for a diesel.</source>
        <translation>Jeder Punkt wird mit dem Kraftstoff ausgewertet, den er nennt. Der Motor und jeder unbekannte Kraftstoff gelten als Diesel.</translation>
    </message>
    <message>
        <source>The fuel rate is the weighed fuel over its time, from &quot;%1&quot;.</source>
        <translation>Der Kraftstoffstrom ist der gewogene Kraftstoff je Messzeit, aus „%1“.</translation>
    </message>
    <message>
        <source>Such cells in this column: %1.</source>
        <translation>Solche Zellen in dieser Spalte: %1.</translation>
    </message>
    <message>
        <source>Line %1 (%2): &quot;%3&quot; is a limit and no reading; the cell is left empty.</source>
        <translation>Zeile %1 (%2): „%3“ ist eine Grenze und kein Messwert; die Zelle bleibt leer.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;: ditto marks repeat the cell above (%2).</source>
        <translation>„%1“: Unterführungszeichen wiederholen die Zelle darüber (%2).</translation>
    </message>
    <message>
        <source>&quot;%1&quot;: what follows ± is kept in a column of its own.</source>
        <translation>„%1“: Was auf ± folgt, steht in einer eigenen Spalte.</translation>
    </message>
    <message>
        <source>Line %1 (%2): &quot;%3&quot; is read as %4.</source>
        <translation>Zeile %1 (%2): „%3“ wird als %4 gelesen.</translation>
    </message>
    <message>
        <source>More numbers than the header has names</source>
        <translation>Mehr Zahlen als Namen im Kopf</translation>
    </message>
    <message>
        <source>Not a usable number</source>
        <translation>Keine brauchbare Zahl</translation>
    </message>
    <message>
        <source>A formula without a stored value</source>
        <translation>Eine Formel ohne gespeicherten Wert</translation>
    </message>
    <message>
        <source>A limit and no reading</source>
        <translation>Eine Grenze und kein Messwert</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is the measured value</source>
        <translation>„%1“ ist der Istwert</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is the total</source>
        <translation>„%1“ ist die Summe</translation>
    </message>
    <message>
        <source>Its round values are set-points for &quot;%1&quot;</source>
        <translation>Ihre runden Werte sind Sollwerte für „%1“</translation>
    </message>
    <message>
        <source>Its values fit nothing else</source>
        <translation>Ihre Werte passen zu nichts anderem</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read as %2: values around %3 are impossible for %4.</source>
        <translation>„%1“ wird als %2 gelesen: Werte um %3 sind für %4 unmöglich.</translation>
    </message>
    <message>
        <source>The only time beside a measure of fuel</source>
        <translation>Die einzige Zeit neben einer Kraftstoffmenge</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken for the time that the measure of fuel lasts.</source>
        <translation>„%1“ gilt als Durchlaufzeit der Kraftstoffmenge.</translation>
    </message>
    <message>
        <source>Gasoline</source>
        <translation>Benzin</translation>
    </message>
    <message>
        <source>Diesel</source>
        <translation>Diesel</translation>
    </message>
    <message>
        <source>Diesel No. 1</source>
        <translation>Diesel Nr. 1</translation>
    </message>
    <message>
        <source>Natural gas</source>
        <translation>Erdgas</translation>
    </message>
    <message>
        <source>Methane</source>
        <translation>Methan</translation>
    </message>
    <message>
        <source>Biodiesel</source>
        <translation>Biodiesel</translation>
    </message>
    <message>
        <source>Ethanol</source>
        <translation>Ethanol</translation>
    </message>
    <message>
        <source>Methanol</source>
        <translation>Methanol</translation>
    </message>
    <message>
        <source>The fuel is not stated, and is taken for gasoline. %1 is likely, going by %2. If so, add --set fuel.kind=%3.</source>
        <translation>Der Kraftstoff ist nicht angegeben und gilt als Benzin. Wahrscheinlich ist es %1; dafür spricht: %2. Dann --set fuel.kind=%3 angeben.</translation>
    </message>
    <message>
        <source>Average only the last seconds of each step.</source>
        <translation>Nur die letzten Sekunden jeder Stufe mitteln.</translation>
    </message>
    <message>
        <source>How late an analyser or a meter answers; may be repeated.</source>
        <translation>Wie spät ein Analysator oder Messgerät anspricht; mehrfach möglich.</translation>
    </message>
    <message>
        <source>Average a point of a log over other seconds; may be repeated.</source>
        <translation>Einen Punkt einer Aufzeichnung über andere Sekunden mitteln; mehrfach möglich.</translation>
    </message>
    <message>
        <source>The channels to read from a logger&apos;s file; * stands for any text.</source>
        <translation>Die aus einer Loggerdatei zu lesenden Kanäle; * steht für beliebigen Text.</translation>
    </message>
    <message>
        <source>Pull %1</source>
        <translation>Lauf %1</translation>
    </message>
    <message>
        <source>Pull %1, left out</source>
        <translation>Lauf %1, ausgelassen</translation>
    </message>
    <message>
        <source>Bars: ± one standard deviation of the pulls.</source>
        <translation>Balken: ± eine Standardabweichung der Läufe.</translation>
    </message>
    <message>
        <source>Samples that count</source>
        <translation>Gewertete Abtastwerte</translation>
    </message>
    <message>
        <source>Ends of the stretch</source>
        <translation>Enden des Abschnitts</translation>
    </message>
    <message>
        <source>Point %1 was not averaged from a log.</source>
        <translation>Punkt %1 wurde nicht aus einer Aufzeichnung gemittelt.</translation>
    </message>
    <message>
        <source>Point %1 in its log, from %2 to %3 s</source>
        <translation>Punkt %1 in seiner Aufzeichnung, von %2 bis %3 s</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Gruppe %1</translation>
    </message>
    <message>
        <source>Tick the channels of speed, load and fuel, and say below what each is.</source>
        <translation>Haken Sie die Kanäle für Drehzahl, Last und Kraftstoff an, und ordnen Sie sie unten zu.</translation>
    </message>
    <message>
        <source>&quot;dynomap inspect&quot; lists the channels. Name those to read with --channels, and say what they are with --column.</source>
        <translation>„dynomap inspect“ listet die Kanäle auf. Nennen Sie die gewünschten mit --channels, und ordnen Sie sie mit --column zu.</translation>
    </message>
    <message>
        <source>The times of its group</source>
        <translation>Die Zeiten seiner Gruppe</translation>
    </message>
    <message>
        <source>Not chosen</source>
        <translation>Nicht gewählt</translation>
    </message>
    <message>
        <source>The channels have times of their own. A row is a sample of speed, and the others are interpolated there.</source>
        <translation>Die Kanäle haben eigene Zeiten. Eine Zeile ist ein Abtastwert der Drehzahl; die anderen sind dort interpoliert.</translation>
    </message>
    <message>
        <source>Steady stretches: %1.</source>
        <translation>Stationäre Abschnitte: %1.</translation>
    </message>
    <message>
        <source>There is no channel &quot;%1&quot; in the file; &quot;dynomap inspect&quot; lists them.</source>
        <translation>Die Datei hat keinen Kanal „%1“; „dynomap inspect“ listet sie auf.</translation>
    </message>
    <message>
        <source>Of %1 channels, the %2 that were recognised are read.</source>
        <translation>Von %1 Kanälen werden die %2 erkannten gelesen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;: the bus&apos;s code for no reading is left out (samples: %2).</source>
        <translation>„%1“: Der Buscode für „kein Messwert“ wird ausgelassen (Abtastwerte: %2).</translation>
    </message>
    <message>
        <source>Too few samples in the stretch to tell whether it settled (%1).</source>
        <translation>Zu wenige Abtastwerte im Abschnitt, um das Einschwingen zu beurteilen (%1).</translation>
    </message>
    <message>
        <source>The log has no sample of it in the stretch.</source>
        <translation>Die Aufzeichnung hat dafür keinen Abtastwert im Abschnitt.</translation>
    </message>
    <message>
        <source>The stretch is too short for this scale or counter: its slope is only good to about %1 %.</source>
        <translation>Der Abschnitt ist für diese Waage oder diesen Zähler zu kurz: Die Steigung ist nur auf etwa %1 % genau.</translation>
    </message>
    <message>
        <source>The scale or counter did not move during the stretch.</source>
        <translation>Waage oder Zähler haben sich im Abschnitt nicht bewegt.</translation>
    </message>
    <message>
        <source>The fuel rate is the slope of &quot;%1&quot;.</source>
        <translation>Der Kraftstoffstrom ist die Steigung von „%1“.</translation>
    </message>
    <message>
        <source>The slope from %1 to %2 s.</source>
        <translation>Die Steigung von %1 bis %2 s.</translation>
    </message>
    <message>
        <source>Only the samples from %1 to %2 s count.</source>
        <translation>Nur die Abtastwerte von %1 bis %2 s zählen.</translation>
    </message>
    <message>
        <source>Left out as spikes: %1; as dropouts: %2.</source>
        <translation>Als Ausreißer ausgelassen: %1; als Aussetzer: %2.</translation>
    </message>
    <message>
        <source>The log has no channel &quot;%1&quot; to delay.</source>
        <translation>Die Aufzeichnung hat keinen Kanal „%1“, der sich verzögern ließe.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;: spikes, dropouts or refills were left out at the points %2 (samples: %3).</source>
        <translation>„%1“: Ausreißer, Aussetzer oder Nachfüllungen wurden an den Punkten %2 ausgelassen (Abtastwerte: %3).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; did not settle, or has too few samples, at the points %2. The data check lists them.</source>
        <translation>„%1“ ist an den Punkten %2 nicht eingeschwungen oder hat zu wenige Abtastwerte. Die Datenprüfung führt sie auf.</translation>
    </message>
    <message>
        <source>From %1 to %2 s, the log has fewer than two samples.</source>
        <translation>Von %1 bis %2 s hat die Aufzeichnung weniger als zwei Abtastwerte.</translation>
    </message>
    <message>
        <source>Set aside as a spike or a bad sample: %1.</source>
        <translation>Als Ausreißer oder Fehlmessung zurückgestellt: %1.</translation>
    </message>
    <message>
        <source>the formula &quot;%1&quot; is not understood</source>
        <translation>die Formel „%1“ ist unverständlich</translation>
    </message>
    <message>
        <source>in its formula, ^ is read as a power and log as the natural logarithm, which not every program means by them</source>
        <translation>in seiner Formel gilt ^ als Potenz und log als natürlicher Logarithmus, was nicht jedes Programm so meint</translation>
    </message>
    <message>
        <source>The file has changed since it was opened. Open it again.</source>
        <translation>Die Datei wurde seit dem Öffnen geändert. Öffnen Sie sie erneut.</translation>
    </message>
    <message>
        <source>This is only the index of a TDMS file. Open the .tdms file itself.</source>
        <translation>Dies ist nur der Index einer TDMS-Datei. Öffnen Sie die .tdms-Datei selbst.</translation>
    </message>
    <message>
        <source>No channel can be read: %1.</source>
        <translation>Kein Kanal ist lesbar: %1.</translation>
    </message>
    <message>
        <source>No channel can be read.</source>
        <translation>Kein Kanal ist lesbar.</translation>
    </message>
    <message>
        <source>The file has no such channel.</source>
        <translation>Die Datei hat keinen solchen Kanal.</translation>
    </message>
    <message>
        <source>These channels hold more than %1 million samples. Choose fewer.</source>
        <translation>Diese Kanäle enthalten mehr als %1 Millionen Abtastwerte. Wählen Sie weniger.</translation>
    </message>
    <message>
        <source>Cannot read the samples: %1.</source>
        <translation>Die Abtastwerte sind nicht lesbar: %1.</translation>
    </message>
    <message>
        <source>commas part both the columns and the decimals</source>
        <translation>Kommas trennen sowohl Spalten als auch Dezimalstellen</translation>
    </message>
    <message>
        <source>The times of some segments start again; each is put straight after the one before.</source>
        <translation>Die Zeiten einiger Segmente beginnen neu; jedes wird direkt an das vorige angehängt.</translation>
    </message>
    <message>
        <source>cells that are not numbers are left blank</source>
        <translation>Zellen, die keine Zahlen sind, bleiben leer</translation>
    </message>
    <message>
        <source>programs differ on how its conversion is applied, so compare a value with the logger&apos;s own display</source>
        <translation>Programme wenden seine Umrechnung verschieden an; vergleichen Sie daher einen Wert mit der Anzeige des Loggers</translation>
    </message>
    <message>
        <source>conversions of type %1 are not supported</source>
        <translation>Umrechnungen vom Typ %1 werden nicht unterstützt</translation>
    </message>
    <message>
        <source>arrays of bytes are not supported</source>
        <translation>Bytefelder werden nicht unterstützt</translation>
    </message>
    <message>
        <source>data of type %1 is not supported</source>
        <translation>Daten vom Typ %1 werden nicht unterstützt</translation>
    </message>
    <message>
        <source>VAX numbers are not supported</source>
        <translation>VAX-Zahlen werden nicht unterstützt</translation>
    </message>
    <message>
        <source>the column storage of MDF 4.2 is not supported</source>
        <translation>die spaltenweise Ablage von MDF 4.2 wird nicht unterstützt</translation>
    </message>
    <message>
        <source>Zstandard and LZ4 compression are not supported</source>
        <translation>Zstandard- und LZ4-Kompression werden nicht unterstützt</translation>
    </message>
    <message>
        <source>arrays are not supported</source>
        <translation>Felder werden nicht unterstützt</translation>
    </message>
    <message>
        <source>raw CAN, LIN or other bus frames must be decoded first, with the bus database (such as a DBC file)</source>
        <translation>rohe CAN-, LIN- oder andere Busbotschaften müssen erst mit der Busdatenbank (etwa einer DBC-Datei) decodiert werden</translation>
    </message>
    <message>
        <source>video, audio and data of changing length are not supported</source>
        <translation>Video, Audio und Daten wechselnder Länge werden nicht unterstützt</translation>
    </message>
    <message>
        <source>complex numbers are not supported</source>
        <translation>komplexe Zahlen werden nicht unterstützt</translation>
    </message>
    <message>
        <source>MDF version %1 is not supported</source>
        <translation>MDF-Version %1 wird nicht unterstützt</translation>
    </message>
    <message>
        <source>The logger did not finish this file, so its end may be missing.</source>
        <translation>Der Logger hat diese Datei nicht abgeschlossen; ihr Ende kann fehlen.</translation>
    </message>
    <message>
        <source>there are no samples</source>
        <translation>es gibt keine Abtastwerte</translation>
    </message>
    <message>
        <source>numbers of %1 bits are not supported in this form</source>
        <translation>Zahlen mit %1 Bit werden in dieser Form nicht unterstützt</translation>
    </message>
    <message>
        <source>The file holds more records than it states; those past the stated number are left out.</source>
        <translation>Die Datei enthält mehr Datensätze als angegeben; die überzähligen werden ausgelassen.</translation>
    </message>
    <message>
        <source>Part of the recording is missing: %1.</source>
        <translation>Ein Teil der Aufzeichnung fehlt: %1.</translation>
    </message>
    <message>
        <source>Check %1: %2.</source>
        <translation>Prüfen Sie %1: %2.</translation>
    </message>
    <message>
        <source>the file is cut off</source>
        <translation>die Datei ist abgeschnitten</translation>
    </message>
    <message>
        <source>the file is damaged</source>
        <translation>die Datei ist beschädigt</translation>
    </message>
    <message>
        <source>DAQmx raw data without a scale is not supported</source>
        <translation>DAQmx-Rohdaten ohne Skalierung werden nicht unterstützt</translation>
    </message>
    <message>
        <source>its scale is incomplete</source>
        <translation>seine Skalierung ist unvollständig</translation>
    </message>
    <message>
        <source>the type of data changes within the file</source>
        <translation>der Datentyp wechselt innerhalb der Datei</translation>
    </message>
    <message>
        <source>its unit or scale changes within the file, and the last one is used throughout</source>
        <translation>seine Einheit oder Skalierung wechselt innerhalb der Datei; es gilt durchgehend die letzte</translation>
    </message>
    <message>
        <source>numbers of extended precision are not supported</source>
        <translation>Zahlen erweiterter Genauigkeit werden nicht unterstützt</translation>
    </message>
    <message>
        <source>fixed-point numbers are not supported</source>
        <translation>Festkommazahlen werden nicht unterstützt</translation>
    </message>
    <message>
        <source>DAQmx raw data of digital lines or of several scalers is not supported</source>
        <translation>DAQmx-Rohdaten digitaler Leitungen oder mehrerer Skalierer werden nicht unterstützt</translation>
    </message>
    <message>
        <source>scales of type &quot;%1&quot; are not supported</source>
        <translation>Skalierungen vom Typ „%1“ werden nicht unterstützt</translation>
    </message>
    <message>
        <source>The times of the columns after it</source>
        <translation>Die Zeiten der folgenden Spalten</translation>
    </message>
    <message>
        <source>%1, mean from %2 to %3 s</source>
        <translation>%1, Mittel von %2 bis %3 s</translation>
    </message>
    <message>
        <source>Pulls that count</source>
        <translation>Gewertete Läufe</translation>
    </message>
    <message>
        <source>Smoothing of pulls</source>
        <translation>Glättung der Läufe</translation>
    </message>
    <message>
        <source>Inertia in pulls [kg·m²]</source>
        <translation>Trägheitsmoment bei Läufen [kg·m²]</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; must be zero or more, in kg m2, lb ft2 or slug ft2.</source>
        <translation>%1: „%2“ muss null oder größer sein, in kg m2, lb ft2 oder slug ft2.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; must be numbers of pulls, such as 1,3 or 2-4, or all.</source>
        <translation>%1: „%2“ muss Nummern von Läufen nennen, etwa 1,3 oder 2-4, oder all.</translation>
    </message>
    <message>
        <source>The curve and its peaks are the mean of pulls %1.</source>
        <translation>Die Kurve und ihre Höchstwerte sind das Mittel der Läufe %1.</translation>
    </message>
    <message>
        <source>Where a pull does not reach, the mean is that of the others.</source>
        <translation>Wo ein Lauf nicht hinreicht, gilt das Mittel der übrigen.</translation>
    </message>
    <message>
        <source>Only pull %1 counts.</source>
        <translation>Nur Lauf %1 wird gewertet.</translation>
    </message>
    <message>
        <source>Counted, although %1: pull %2.</source>
        <translation>Gewertet, obwohl %1: Lauf %2.</translation>
    </message>
    <message>
        <source>Left out as %1: pull %2.</source>
        <translation>Ausgelassen, da %1: Lauf %2.</translation>
    </message>
    <message>
        <source>The points are not taken as pulls, so the settings for pulls have no effect.</source>
        <translation>Die Punkte gelten nicht als Läufe, daher sind die Einstellungen für Läufe ohne Wirkung.</translation>
    </message>
    <message>
        <source>Smoothed over %1 rpm.</source>
        <translation>Über %1 1/min geglättet.</translation>
    </message>
    <message>
        <source>Not smoothed.</source>
        <translation>Nicht geglättet.</translation>
    </message>
    <message>
        <source>Corrected for an inertia of %1 kg·m².</source>
        <translation>Um ein Trägheitsmoment von %1 kg·m² korrigiert.</translation>
    </message>
    <message>
        <source>Not corrected for inertia, which needs the time of each sample.</source>
        <translation>Ohne Trägheitskorrektur, denn sie braucht die Zeit jedes Messwerts.</translation>
    </message>
    <message>
        <source>run at part throttle</source>
        <translation>mit Teilgas gefahren</translation>
    </message>
    <message>
        <source>far under the highest pull</source>
        <translation>weit unter dem höchsten Lauf</translation>
    </message>
    <message>
        <source>%1 leaps to %2 and back within a pull (%3).</source>
        <translation>%1 springt innerhalb eines Laufs auf %2 und zurück (%3).</translation>
    </message>
    <message>
        <source>It had not settled: late in the step, it still moved between %1 and %2 %3.</source>
        <translation>Nicht eingeschwungen: Spät in der Stufe bewegte sich der Wert noch zwischen %1 und %2 %3.</translation>
    </message>
    <message>
        <source>It reads the same over and over, though it scatters elsewhere: the instrument may have stuck.</source>
        <translation>Der Wert wiederholt sich ständig, obwohl er sonst streut: Das Messgerät hängt womöglich.</translation>
    </message>
    <message>
        <source>Take the top of the map from this full-load curve.</source>
        <translation>Die Obergrenze des Kennfelds aus dieser Volllastkurve übernehmen.</translation>
    </message>
    <message>
        <source>%1 does not give the readings of &quot;%2&quot;, and is followed as a session of its own.</source>
        <translation>%1 ergibt nicht die Messwerte von „%2“ und wird als eigene Messreihe verfolgt.</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>The file has no table at present.</source>
        <translation>Die Datei enthält zurzeit keine Tabelle.</translation>
    </message>
    <message>
        <source>New points: %1. In all: %2.</source>
        <translation>Neue Punkte: %1. Insgesamt: %2.</translation>
    </message>
    <message>
        <source>Take what is new, and end.</source>
        <translation>Neues übernehmen und beenden.</translation>
    </message>
    <message>
        <source>With --once: take a last line that has no end, too.</source>
        <translation>Mit --once: auch eine letzte Zeile ohne Zeilenende übernehmen.</translation>
    </message>
    <message>
        <source>Keeps a project up to date with a file that grows, and prints new findings, until it is interrupted.</source>
        <translation>Hält ein Projekt auf dem Stand einer wachsenden Datei und gibt neue Befunde aus, bis es unterbrochen wird.</translation>
    </message>
    <message>
        <source>--last-line needs --once.</source>
        <translation>--last-line erfordert --once.</translation>
    </message>
    <message>
        <source>Import the file with --%1 first, and then follow it.</source>
        <translation>Importieren Sie die Datei zuerst mit --%1 und verfolgen Sie sie dann.</translation>
    </message>
    <message>
        <source>The file is being read again.</source>
        <translation>Die Datei wird wieder gelesen.</translation>
    </message>
    <message>
        <source>The project must hold exactly one full-load curve.</source>
        <translation>Das Projekt muss genau eine Volllastkurve enthalten.</translation>
    </message>
    <message>
        <source>Give either --boundary or --set map.boundary.</source>
        <translation>Geben Sie entweder --boundary oder --set map.boundary an.</translation>
    </message>
    <message>
        <source>Keep a project up to date with a growing file</source>
        <translation>Ein Projekt auf dem Stand einer wachsenden Datei halten</translation>
    </message>
    <message>
        <source>The window, following a growing file</source>
        <translation>Das Fenster, das eine wachsende Datei verfolgt</translation>
    </message>
    <message>
        <source>The points to measure next</source>
        <translation>Die als Nächstes zu messenden Punkte</translation>
    </message>
    <message>
        <source>--follow needs a file.</source>
        <translation>--follow erfordert eine Datei.</translation>
    </message>
    <message>
        <source>Add the 95 % half-widths of the map and of a new reading.</source>
        <translation>Die 95-%-Halbbreiten des Kennfelds und einer neuen Messung hinzufügen.</translation>
    </message>
    <message>
        <source>A plan is for one input.</source>
        <translation>Ein Plan gilt für eine Eingabe.</translation>
    </message>
    <message>
        <source>How many points; by default 10.</source>
        <translation>Anzahl der Punkte; standardmäßig 10.</translation>
    </message>
    <message>
        <source>The speeds and torques to choose from.</source>
        <translation>Die Drehzahlen und Drehmomente, aus denen gewählt wird.</translation>
    </message>
    <message>
        <source>In running order, with empty columns for the readings.</source>
        <translation>In Fahrreihenfolge, mit leeren Spalten für die Messwerte.</translation>
    </message>
    <message>
        <source>The points to measure next, the most useful first.</source>
        <translation>Die als Nächstes zu messenden Punkte, der nützlichste zuerst.</translation>
    </message>
    <message>
        <source>--count must be a whole number from 1 to %1.</source>
        <translation>--count muss eine ganze Zahl von 1 bis %1 sein.</translation>
    </message>
    <message>
        <source>The best efficiency is only %1 %, which is very low for an engine under load. Check the units of fuel and load, and the heating value.</source>
        <translation>Der beste Wirkungsgrad beträgt nur %1 %, sehr wenig für einen Motor unter Last. Prüfen Sie die Einheiten von Kraftstoff und Last sowie den Heizwert.</translation>
    </message>
    <message>
        <source>With %1 in %2, it would be %3 %.</source>
        <translation>Mit %1 in %2 wären es %3 %.</translation>
    </message>
    <message>
        <source>Throughout, air flow over fuel flow is about %1 times the measured air/fuel ratio.</source>
        <translation>Luftstrom durch Kraftstoffstrom ist durchweg etwa das %1-Fache des gemessenen Luft-Kraftstoff-Verhältnisses.</translation>
    </message>
    <message>
        <source>The readings fit if %1 is in %2, not %3.</source>
        <translation>Die Messwerte passen, wenn %1 in %2 statt in %3 vorliegt.</translation>
    </message>
    <message>
        <source>%1 in %2 would do as well.</source>
        <translation>%1 in %2 würde ebenso passen.</translation>
    </message>
    <message>
        <source>%1 is outside the %2 to %3 that the correction %4 is meant for.</source>
        <translation>%1 liegt außerhalb des Bereichs von %2 bis %3, für den die Korrektur %4 gilt.</translation>
    </message>
    <message>
        <source>%1 is below %2: the engine was not warm.</source>
        <translation>%1 liegt unter %2: Der Motor war nicht betriebswarm.</translation>
    </message>
    <message>
        <source>%1 is %2, far from the %3 to %4 of nearly all points.</source>
        <translation>%1 beträgt %2, weit entfernt von den %3 bis %4 fast aller Punkte.</translation>
    </message>
    <message>
        <source>At the other points, it is about %1 times.</source>
        <translation>An den übrigen Punkten ist es etwa das %1-Fache.</translation>
    </message>
    <message>
        <source>%1 departs by up to %2 % from what follows from: %3. Many points share this, so look for a cause in the instruments or the calculation. Points: %4.</source>
        <translation>%1 weicht um bis zu %2 % von dem ab, was sich ergibt aus: %3. Das betrifft viele Punkte; suchen Sie die Ursache daher in der Messtechnik oder der Berechnung. Punkte: %4.</translation>
    </message>
    <message>
        <source>%1 stays at %2 from point %3 to %4, while the operating point changes. The sensor may have stuck, or the value was copied down.</source>
        <translation>%1 bleibt von Punkt %3 bis %4 bei %2, obwohl sich der Betriebspunkt ändert. Der Sensor hing möglicherweise, oder der Wert wurde nach unten kopiert.</translation>
    </message>
    <message>
        <source>The fuel map leaves this out until it is corrected or dismissed.</source>
        <translation>Das Verbrauchskennfeld lässt dies aus, bis es korrigiert oder der Befund verworfen wird.</translation>
    </message>
    <message>
        <source>%1 (%2, where about %3 would fit)</source>
        <translation>%1 (%2, passen würde etwa %3)</translation>
    </message>
    <message>
        <source>The likeliest cause: %1.</source>
        <translation>Die wahrscheinlichste Ursache: %1.</translation>
    </message>
    <message>
        <source>Any of these may be the cause: %1.</source>
        <translation>Als Ursache kommen infrage: %1.</translation>
    </message>
    <message>
        <source>The fit leaves out point %1, which the others contradict.</source>
        <translation>Die Anpassung lässt Punkt %1 aus, dem die übrigen widersprechen.</translation>
    </message>
    <message>
        <source>The fit leaves out point %1: it reads %2 where the others give %3.</source>
        <translation>Die Anpassung lässt Punkt %1 aus: gemessen %2, die übrigen ergeben %3.</translation>
    </message>
    <message>
        <source>An uncertainty needs ten operating points at least.</source>
        <translation>Eine Unsicherheit erfordert mindestens zehn Betriebspunkte.</translation>
    </message>
    <message>
        <source>Uncertainty (95 %)</source>
        <translation>Unsicherheit (95 %)</translation>
    </message>
    <message>
        <source>Prediction band (95 %)</source>
        <translation>Vorhersageband (95 %)</translation>
    </message>
    <message>
        <source>A matrix has no room for uncertainties; write a list.</source>
        <translation>Eine Matrix hat keinen Platz für Unsicherheiten; schreiben Sie eine Liste.</translation>
    </message>
    <message>
        <source>Cannot be told from the best (95 %)</source>
        <translation>Vom Bestpunkt nicht zu unterscheiden (95 %)</translation>
    </message>
    <message>
        <source>hatched where the difference is within its 95 % uncertainty</source>
        <translation>schraffiert, wo die Differenz innerhalb ihrer 95-%-Unsicherheit liegt</translation>
    </message>
    <message>
        <source>too few points to tell which differences are real</source>
        <translation>zu wenige Punkte, um echte Unterschiede zu erkennen</translation>
    </message>
    <message>
        <source>Highest loads</source>
        <translation>Höchste Lasten</translation>
    </message>
    <message>
        <source>Left out of the fit</source>
        <translation>Im Kennfeld nicht berücksichtigt</translation>
    </message>
    <message>
        <source>Points left out of the fit (%1): %2.</source>
        <translation>Nicht berücksichtigte Punkte (%1): %2.</translation>
    </message>
    <message>
        <source>measured / predicted</source>
        <translation>gemessen / vorhergesagt</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a whole number from 0 to %3.</source>
        <translation>%1: „%2“ ist keine ganze Zahl von 0 bis %3.</translation>
    </message>
    <message>
        <source>Awaiting readings</source>
        <translation>Messwerte stehen aus</translation>
    </message>
    <message>
        <source>To measure next, the most useful first</source>
        <translation>Als Nächstes zu messen, die nützlichsten zuerst</translation>
    </message>
    <message>
        <source>Region to map</source>
        <translation>Zu vermessender Bereich</translation>
    </message>
    <message>
        <source>Plan for a first map</source>
        <translation>Plan für ein erstes Kennfeld</translation>
    </message>
    <message>
        <source>no map yet</source>
        <translation>noch kein Kennfeld</translation>
    </message>
    <message>
        <source>There are too few points to tell how uncertain the map of %1 is.</source>
        <translation>Es gibt zu wenige Punkte, um die Unsicherheit des Kennfelds von %1 anzugeben.</translation>
    </message>
    <message>
        <source>The map of %1 is exact, so it has no uncertainty to show.</source>
        <translation>Das Kennfeld von %1 ist exakt und hat daher keine Unsicherheit.</translation>
    </message>
    <message>
        <source>95 % half-width</source>
        <translation>Halbe Breite des 95-%-Intervalls</translation>
    </message>
    <message>
        <source>% of value</source>
        <translation>% vom Wert</translation>
    </message>
    <message>
        <source>%1 map: uncertainty</source>
        <translation>Kennfeld %1: Unsicherheit</translation>
    </message>
    <message>
        <source>%1 is not there at present.</source>
        <translation>%1 ist zurzeit nicht vorhanden.</translation>
    </message>
    <message>
        <source>The last line has no end yet, and waits.</source>
        <translation>Die letzte Zeile hat noch kein Ende und wartet.</translation>
    </message>
    <message>
        <source>The file is empty at present.</source>
        <translation>Die Datei ist zurzeit leer.</translation>
    </message>
    <message>
        <source>The file&apos;s header has changed, and lacks %1. Import it as a session of its own.</source>
        <translation>Die Kopfzeile der Datei hat sich geändert; es fehlt %1. Importieren Sie die Datei als eigene Messreihe.</translation>
    </message>
    <message>
        <source>The file can no longer be read as it was at first.</source>
        <translation>Die Datei lässt sich nicht mehr so lesen wie zu Beginn.</translation>
    </message>
    <message>
        <source>Going by its first values, &quot;%1&quot; is read as %2.</source>
        <translation>Nach den ersten Werten wird „%1“ als %2 gelesen.</translation>
    </message>
    <message>
        <source>Line %1 gave no point: %2</source>
        <translation>Zeile %1 ergab keinen Punkt: %2</translation>
    </message>
    <message>
        <source>Points under the unknown header in line %1 come in as excluded.</source>
        <translation>Punkte unter der unbekannten Kopfzeile in Zeile %1 werden als ausgeschlossen übernommen.</translation>
    </message>
    <message>
        <source>A log cannot be averaged while it is followed, since its last step is still growing. Import it once it is complete.</source>
        <translation>Eine Aufzeichnung lässt sich nicht mitteln, solange sie verfolgt wird, da ihre letzte Stufe noch wächst. Importieren Sie sie, sobald sie vollständig ist.</translation>
    </message>
    <message>
        <source>Earlier lines have changed in the file: %1. The session keeps what they said at first; to have them as they are now, import the file again.</source>
        <translation>Frühere Zeilen der Datei haben sich geändert: %1. Die Messreihe behält die ursprünglichen Werte; für die jetzigen importieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>Points that the file no longer has, and that the session keeps: %1.</source>
        <translation>Punkte, die in der Datei fehlen und in der Messreihe bleiben: %1.</translation>
    </message>
    <message>
        <source>%1 lists no speeds with torques.</source>
        <translation>%1 nennt keine Drehzahlen mit Drehmomenten.</translation>
    </message>
    <message>
        <source>Its uncertainty (95 % half-width)</source>
        <translation>Unsicherheit dazu (halbe Breite, 95 %)</translation>
    </message>
    <message>
        <source>%1: the best measured BSFC rests on point %2, which the map leaves out as the other points disagree.</source>
        <translation>%1: Der beste gemessene spezifische Verbrauch beruht auf Punkt %2, den das Kennfeld nicht berücksichtigt, da die übrigen Punkte widersprechen.</translation>
    </message>
    <message>
        <source>The candidates need several loads at two speeds at least.</source>
        <translation>Die Kandidaten brauchen mehrere Lasten bei mindestens zwei Drehzahlen.</translation>
    </message>
    <message>
        <source>A plan needs a map, a full-load curve, or the engine&apos;s rated power or torque with its speed.</source>
        <translation>Ein Plan erfordert ein Kennfeld, eine Volllastkurve oder Nennleistung bzw. Nenndrehmoment des Motors mit der Drehzahl.</translation>
    </message>
    <message>
        <source>Full load is guessed from the rating. Run the highest points first, at what the engine gives, and plan again.</source>
        <translation>Die Volllast ist aus den Nennwerten geschätzt. Fahren Sie zuerst die höchsten Punkte mit dem, was der Motor abgibt, und planen Sie neu.</translation>
    </message>
    <message>
        <source>Points to measure next</source>
        <translation>Nächste Messpunkte</translation>
    </message>
    <message>
        <source>Run sheet</source>
        <translation>Fahrplan</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Highest load</source>
        <translation>Höchste Last</translation>
    </message>
    <message>
        <source>Every point that could be planned has been measured.</source>
        <translation>Jeder planbare Punkt ist bereits gemessen.</translation>
    </message>
    <message>
        <source>Points left to choose from: %1.</source>
        <translation>Noch wählbare Punkte: %1.</translation>
    </message>
    <message>
        <source>Rows that still lack their reading, and count as planned: %1.</source>
        <translation>Zeilen, denen der Messwert noch fehlt und die als geplant zählen: %1.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; must be a speed and a torque with their units, as in &quot;1000 rpm, 120 Nm; 2000 rpm, 180 Nm&quot;.</source>
        <translation>%1: „%2“ muss eine Drehzahl und ein Drehmoment mit Einheiten sein, etwa „1000 rpm, 120 Nm; 2000 rpm, 180 Nm“.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; must have a speed above zero and no negative torque.</source>
        <translation>%1: „%2“ braucht eine Drehzahl über null und darf kein negatives Drehmoment haben.</translation>
    </message>
    <message>
        <source>%1: a boundary needs from 2 to %2 corners.</source>
        <translation>%1: Eine Grenze braucht 2 bis %2 Eckpunkte.</translation>
    </message>
    <message>
        <source>%1: two corners lie at %2 rpm.</source>
        <translation>%1: Zwei Eckpunkte liegen bei %2 1/min.</translation>
    </message>
    <message>
        <source>Readings off the map</source>
        <translation>Messwerte abseits des Kennfelds</translation>
    </message>
    <message>
        <source>Boundary of the map</source>
        <translation>Kennfeldgrenze</translation>
    </message>
    <message>
        <source>A boundary needs full load at two speeds at least.</source>
        <translation>Eine Grenze braucht Volllast bei mindestens zwei Drehzahlen.</translation>
    </message>
    <message>
        <source>The boundary lies beside or under all measured points, so it has no effect.</source>
        <translation>Die Grenze liegt neben oder unter allen Messpunkten und bleibt daher ohne Wirkung.</translation>
    </message>
    <message>
        <source>The top of the map is a boundary that was set.</source>
        <translation>Die Obergrenze des Kennfelds ist vorgegeben.</translation>
    </message>
    <message>
        <source>It lies above the measured points, by up to %1 at %2 rpm; the map is extrapolated there.</source>
        <translation>Sie liegt über den Messpunkten, um bis zu %1 bei %2 1/min; dort ist das Kennfeld extrapoliert.</translation>
    </message>
    <message>
        <source>Points above it, which still count in the fit: %1.</source>
        <translation>Punkte darüber, die weiter in die Anpassung eingehen: %1.</translation>
    </message>
    <message>
        <source>Keep point</source>
        <translation>Punkt behalten</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Vorhergesagt</translation>
    </message>
    <message>
        <source>The map of %1 leaves these readings out, as the other points predict something else. Tick a point that you trust, and the maps of all channels keep it.</source>
        <translation>Das Kennfeld von %1 berücksichtigt diese Messwerte nicht, da die übrigen Punkte etwas anderes vorhersagen. Haken Sie einen Punkt an, dem Sie vertrauen; dann behalten ihn die Kennfelder aller Kanäle.</translation>
    </message>
    <message>
        <source>Keep point in the fit</source>
        <translation>Punkt im Kennfeld behalten</translation>
    </message>
    <message>
        <source>Let the fit judge the point</source>
        <translation>Punkt wieder von der Anpassung beurteilen lassen</translation>
    </message>
    <message>
        <source>Fuel rate, air flow and mixture drift apart by %1 % from the first point to the last. Check the three instruments.</source>
        <translation>Kraftstoffstrom, Luftstrom und Gemisch driften vom ersten bis zum letzten Punkt um %1 % auseinander. Prüfen Sie die drei Messgeräte.</translation>
    </message>
    <message>
        <source>Fuel rate, air flow and mixture move apart by %1 % from the lowest load to the highest. Check the three instruments.</source>
        <translation>Kraftstoffstrom, Luftstrom und Gemisch laufen von der kleinsten zur größten Last um %1 % auseinander. Prüfen Sie die drei Messgeräte.</translation>
    </message>
    <message>
        <source>The test has not reached full load at every speed, so it is guessed there. Run the highest points at what the engine gives.</source>
        <translation>Der Versuch hat nicht bei jeder Drehzahl Volllast erreicht; dort ist sie geschätzt. Fahren Sie die höchsten Punkte mit dem, was der Motor hergibt.</translation>
    </message>
    <message>
        <source>Candidates above the highest loads so far, which the engine may not reach: %1.</source>
        <translation>Kandidaten über den bisher höchsten Lasten, die der Motor vielleicht nicht erreicht: %1.</translation>
    </message>
    <message>
        <source>All candidates lie above full load. Check their units.</source>
        <translation>Alle Kandidaten liegen über der Volllast. Prüfen Sie ihre Einheiten.</translation>
    </message>
    <message>
        <source>Candidates above full load, which are left out: %1.</source>
        <translation>Kandidaten über der Volllast, die entfallen: %1.</translation>
    </message>
    <message>
        <source>That is about a fuel&apos;s density in kg/L, so the fuel rate may be a volume, such as L/h. If it is not, check the air flow.</source>
        <translation>Das entspricht etwa der Dichte eines Kraftstoffs in kg/L; der Kraftstoffstrom ist also vielleicht ein Volumen, etwa L/h. Prüfen Sie sonst den Luftstrom.</translation>
    </message>
    <message>
        <source>%1 leaps to %2 for this one sample.</source>
        <translation>%1 springt für diesen einen Messwert auf %2.</translation>
    </message>
    <message>
        <source>Fuel rate, air flow and mixture disagree by about %1 % more than elsewhere, at points in a row: %2.</source>
        <translation>Kraftstoffstrom, Luftstrom und Gemisch weichen um etwa %1 % mehr voneinander ab als sonst, an aufeinanderfolgenden Punkten: %2.</translation>
    </message>
    <message>
        <source>Check the three instruments.</source>
        <translation>Prüfen Sie die drei Messgeräte.</translation>
    </message>
    <message>
        <source>The fuel rate is %1, which is %2 % more than the other points suggest at this speed and torque.</source>
        <translation>Der Kraftstoffstrom ist %1 und damit %2 % höher, als die anderen Punkte bei dieser Drehzahl und diesem Drehmoment erwarten lassen.</translation>
    </message>
    <message>
        <source>The fuel rate is %1, which is %2 % less than the other points suggest at this speed and torque.</source>
        <translation>Der Kraftstoffstrom ist %1 und damit %2 % niedriger, als die anderen Punkte bei dieser Drehzahl und diesem Drehmoment erwarten lassen.</translation>
    </message>
    <message>
        <source>More points gain little.</source>
        <translation>Weitere Punkte bringen wenig.</translation>
    </message>
    <message>
        <source>Expected RMS error of the map, to within a factor of two: %1 now, %2 with the planned points (%3).</source>
        <translation>Erwarteter RMS-Fehler des Kennfelds, auf den Faktor zwei genau: jetzt %1, mit den geplanten Punkten (%3) %2.</translation>
    </message>
    <message>
        <source>Only these points, as in the table&apos;s filter; may be repeated.</source>
        <translation>Nur diese Punkte, wie im Filter der Tabelle; wiederholbar.</translation>
    </message>
    <message>
        <source>Add the differences from this engine, session or level.</source>
        <translation>Die Differenzen zu diesem Motor, dieser Messreihe oder dieser Stufe hinzufügen.</translation>
    </message>
    <message>
        <source>The filter leaves that point out.</source>
        <translation>Der Filter lässt diesen Punkt aus.</translation>
    </message>
    <message>
        <source>To join them under the first session&apos;s settings: add --keep-settings</source>
        <translation>Um sie mit den Einstellungen der ersten Messreihe zusammenzuführen: --keep-settings angeben</translation>
    </message>
    <message>
        <source>With --append or --join: where settings differ, use the first session&apos;s.</source>
        <translation>Mit --append oder --join: bei abweichenden Einstellungen die der ersten Messreihe verwenden.</translation>
    </message>
    <message>
        <source>Make a session for each level of a column.</source>
        <translation>Für jede Stufe einer Spalte eine Messreihe anlegen.</translation>
    </message>
    <message>
        <source>Make one session, with the inputs&apos; names as the factor NAME.</source>
        <translation>Eine einzige Messreihe anlegen, mit den Namen der Eingaben als Faktor NAME.</translation>
    </message>
    <message>
        <source>Give either --append or --split-by.</source>
        <translation>Geben Sie entweder --append oder --split-by an.</translation>
    </message>
    <message>
        <source>No point meets the filter %1.</source>
        <translation>Kein Punkt erfüllt den Filter %1.</translation>
    </message>
    <message>
        <source>Its stored filter selects %1 of %2 points: %3. For all, add --where &apos;&apos;.</source>
        <translation>Ihr gespeicherter Filter wählt %1 von %2 Punkten: %3. Für alle geben Sie --where &apos;&apos; an.</translation>
    </message>
    <message>
        <source>The filter is stored with the session; --where &apos;&apos; sets it aside.</source>
        <translation>Der Filter ist mit der Messreihe gespeichert; --where &apos;&apos; setzt ihn außer Kraft.</translation>
    </message>
    <message>
        <source>inspect reads cells, not points, and so takes no --where.</source>
        <translation>inspect liest Zellen, keine Punkte, und nimmt daher kein --where.</translation>
    </message>
    <message>
        <source>What a fuel, a part or a setting changed</source>
        <translation>Was ein Kraftstoff, ein Bauteil oder eine Einstellung verändert hat</translation>
    </message>
    <message>
        <source>For study:ID, the factor whose levels are compared.</source>
        <translation>Für study:ID der Faktor, dessen Stufen verglichen werden.</translation>
    </message>
    <message>
        <source>For study:ID, the level that the others are compared with.</source>
        <translation>Für study:ID die Stufe, mit der die anderen verglichen werden.</translation>
    </message>
    <message>
        <source>--by and --baseline are for the figure study:ID.</source>
        <translation>--by und --baseline gelten für das Diagramm study:ID.</translation>
    </message>
    <message>
        <source>Taken as varied on purpose: %1. --set factors=none takes the points as one test.</source>
        <translation>Als gezielt variiert erkannt: %1. Mit --set factors=none gelten die Punkte als ein Versuch.</translation>
    </message>
    <message>
        <source>Factors: %1.</source>
        <translation>Faktoren: %1.</translation>
    </message>
    <message>
        <source>This is for %1 only, the first of %2 levels. Choose another with --where.</source>
        <translation>Dies gilt nur für %1, die erste von %2 Stufen. Wählen Sie mit --where eine andere.</translation>
    </message>
    <message>
        <source>The factor; without it, each input is a level.</source>
        <translation>Der Faktor; ohne ihn ist jede Eingabe eine Stufe.</translation>
    </message>
    <message>
        <source>The level to compare with.</source>
        <translation>Die Stufe, mit der verglichen wird.</translation>
    </message>
    <message>
        <source>What to compare; may be repeated.</source>
        <translation>Was verglichen wird; mehrfach möglich.</translation>
    </message>
    <message>
        <source>The best level of a numeric factor at each operating point.</source>
        <translation>Die beste Stufe eines numerischen Faktors an jedem Betriebspunkt.</translation>
    </message>
    <message>
        <source>An optimum is of one channel.</source>
        <translation>Ein Optimum gilt für einen einzigen Kanal.</translation>
    </message>
    <message>
        <source>The filter leaves no point to show.</source>
        <translation>Der Filter lässt keinen Punkt zum Anzeigen übrig.</translation>
    </message>
    <message>
        <source>%1, by %2</source>
        <translation>%1, nach %2</translation>
    </message>
    <message>
        <source>A difference map needs exactly two levels, and there are %1. Filter the points down to two.</source>
        <translation>Ein Differenzkennfeld braucht genau zwei Stufen, es gibt aber %1. Filtern Sie die Punkte auf zwei Stufen.</translation>
    </message>
    <message>
        <source>%1 (right axis)</source>
        <translation>%1 (rechte Achse)</translation>
    </message>
    <message>
        <source>The channels on the right axis must share a unit, and one channel must stay on the left.</source>
        <translation>Die Kanäle der rechten Achse müssen dieselbe Einheit haben, und ein Kanal muss links bleiben.</translation>
    </message>
    <message>
        <source>These have no full-load point: %1.</source>
        <translation>Diese haben keinen Volllastpunkt: %1.</translation>
    </message>
    <message>
        <source>Only the first %1 of %2 levels are shown. Filter the points to see the others.</source>
        <translation>Nur die ersten %1 von %2 Stufen werden gezeigt. Filtern Sie die Punkte, um die übrigen zu sehen.</translation>
    </message>
    <message>
        <source>Against load, only %1 is shown. The single figures show every speed.</source>
        <translation>Über der Last wird nur %1 gezeigt. Die einzelnen Diagramme zeigen jede Drehzahl.</translation>
    </message>
    <message>
        <source>Too few for a band</source>
        <translation>Zu wenige für ein Streuband</translation>
    </message>
    <message>
        <source>Lowest to highest</source>
        <translation>Kleinster bis größter Wert</translation>
    </message>
    <message>
        <source>Speeds within %1 % of each other share a panel.</source>
        <translation>Drehzahlen, die höchstens %1 % auseinanderliegen, teilen sich ein Feld.</translation>
    </message>
    <message>
        <source>No room for %1. Choose a speed to see it.</source>
        <translation>Kein Platz für %1. Wählen Sie eine Drehzahl, um sie zu sehen.</translation>
    </message>
    <message>
        <source>No two were run along the same line of constant speed.</source>
        <translation>Keine zwei wurden bei derselben konstanten Drehzahl gefahren.</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Nur %1</translation>
    </message>
    <message>
        <source>Other speeds</source>
        <translation>Andere Drehzahlen</translation>
    </message>
    <message>
        <source>Without a point here: %1.</source>
        <translation>Hier ohne Punkt: %1.</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>mean change with its 95 % interval</source>
        <translation>mittlere Änderung mit 95-%-Intervall</translation>
    </message>
    <message>
        <source>No point was compared at this speed.</source>
        <translation>Bei dieser Drehzahl wurde kein Punkt verglichen.</translation>
    </message>
    <message>
        <source>the baseline is interpolated where loads differ</source>
        <translation>bei abweichender Last ist die Basis interpoliert</translation>
    </message>
    <message>
        <source>%1 of %2 panels</source>
        <translation>%1 von %2 Teildiagrammen</translation>
    </message>
    <message>
        <source>There are too many operating points for bars. Choose one speed, or one level of the other factors, or show curves.</source>
        <translation>Für Balken sind es zu viele Betriebspunkte. Wählen Sie eine Drehzahl oder eine Stufe der anderen Faktoren, oder zeigen Sie Kurven.</translation>
    </message>
    <message>
        <source>A trade-off needs two different channels.</source>
        <translation>Ein Zielkonflikt braucht zwei verschiedene Kanäle.</translation>
    </message>
    <message>
        <source>%1 by %2: change against %3</source>
        <translation>%1 nach %2: Änderung gegenüber %3</translation>
    </message>
    <message>
        <source>%1: change against %2</source>
        <translation>%1: Änderung gegenüber %2</translation>
    </message>
    <message>
        <source>%1 change</source>
        <translation>Änderung %1</translation>
    </message>
    <message>
        <source>Optimum, interval unknown</source>
        <translation>Optimum, Intervall unbekannt</translation>
    </message>
    <message>
        <source>Optimum with its 95 % interval</source>
        <translation>Optimum mit 95-%-Intervall</translation>
    </message>
    <message>
        <source>highest at %1</source>
        <translation>am höchsten bei %1</translation>
    </message>
    <message>
        <source>lowest at %1</source>
        <translation>am niedrigsten bei %1</translation>
    </message>
    <message>
        <source>Fitted curve</source>
        <translation>Ausgleichskurve</translation>
    </message>
    <message>
        <source>A sweep needs a numeric factor, with three or more levels at one operating point.</source>
        <translation>Eine Variation braucht einen numerischen Faktor mit mindestens drei Stufen an einem Betriebspunkt.</translation>
    </message>
    <message>
        <source>mean change against %1 at all speeds, with 95 % intervals</source>
        <translation>mittlere Änderung gegenüber %1 bei allen Drehzahlen, mit 95-%-Intervallen</translation>
    </message>
    <message>
        <source>%1, within the uncertainty</source>
        <translation>%1, innerhalb der Unsicherheit</translation>
    </message>
    <message>
        <source>Differences are from %1.</source>
        <translation>Die Differenzen beziehen sich auf %1.</translation>
    </message>
    <message>
        <source>≈ is within the uncertainty.</source>
        <translation>≈ liegt innerhalb der Unsicherheit.</translation>
    </message>
    <message>
        <source>* is beyond the 95 % uncertainty that repeats, stated accuracies or the map give; for unmarked ones it is not known.</source>
        <translation>* liegt außerhalb der 95-%-Unsicherheit aus Wiederholungen, angegebenen Genauigkeiten oder dem Kennfeld; bei nicht markierten ist das unbekannt.</translation>
    </message>
    <message>
        <source>within the uncertainty</source>
        <translation>innerhalb der Unsicherheit</translation>
    </message>
    <message>
        <source>beyond the uncertainty</source>
        <translation>außerhalb der Unsicherheit</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Fuel study (made up)</source>
        <translation>Kraftstoffstudie (erfunden)</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Faktoren</translation>
    </message>
    <message>
        <source>&quot;%1&quot; depends on the other points, so it cannot be a factor.</source>
        <translation>„%1“ hängt von den anderen Punkten ab und kann daher kein Faktor sein.</translation>
    </message>
    <message>
        <source>%1 not stated</source>
        <translation>%1 nicht angegeben</translation>
    </message>
    <message>
        <source>The factors have more than %1 combinations of levels, so the points are not split by them.</source>
        <translation>Die Faktoren haben mehr als %1 Stufenkombinationen; die Punkte werden daher nicht danach getrennt.</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;. There are: %2.</source>
        <translation>Es gibt keine Spalte „%1“. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; fits several columns: %2.</source>
        <translation>„%1“ passt auf mehrere Spalten: %2.</translation>
    </message>
    <message>
        <source>A factor needs from 2 to %1 levels, and &quot;%2&quot; has %3.</source>
        <translation>Ein Faktor braucht 2 bis %1 Stufen; „%2“ hat %3.</translation>
    </message>
    <message>
        <source>There are: %1.</source>
        <translation>Vorhanden: %1.</translation>
    </message>
    <message>
        <source>There is no column &quot;%1&quot;.</source>
        <translation>Es gibt keine Spalte „%1“.</translation>
    </message>
    <message>
        <source>Nearest names: %1.</source>
        <translation>Ähnliche Namen: %1.</translation>
    </message>
    <message>
        <source>No point has &quot;%1&quot; under &quot;%2&quot;.</source>
        <translation>Kein Punkt hat „%1“ unter „%2“.</translation>
    </message>
    <message>
        <source>The filter cannot be read from &quot;%1&quot; on.</source>
        <translation>Der Filter ist ab „%1“ nicht lesbar.</translation>
    </message>
    <message>
        <source>A closing bracket is missing.</source>
        <translation>Eine schließende Klammer fehlt.</translation>
    </message>
    <message>
        <source>A closing quotation mark is missing.</source>
        <translation>Ein schließendes Anführungszeichen fehlt.</translation>
    </message>
    <message>
        <source>The filter has too many brackets.</source>
        <translation>Der Filter hat zu viele Klammern.</translation>
    </message>
    <message>
        <source>A condition is missing, such as speed &gt; 2000.</source>
        <translation>Eine Bedingung fehlt, etwa Drehzahl &gt; 2000.</translation>
    </message>
    <message>
        <source>No text in the table contains &quot;%1&quot;.</source>
        <translation>Kein Text in der Tabelle enthält „%1“.</translation>
    </message>
    <message>
        <source>A value is missing.</source>
        <translation>Ein Wert fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes one number, not a list.</source>
        <translation>„%1“ verlangt eine Zahl, keine Liste.</translation>
    </message>
    <message>
        <source>%1 of %2 points: %3</source>
        <translation>%1 von %2 Punkten: %3</translation>
    </message>
    <message>
        <source>These columns were filled from each joined session&apos;s fuel settings, with typical values where it stated none: %1.</source>
        <translation>Diese Spalten wurden aus den Kraftstoffangaben der zusammengeführten Messreihen gefüllt, bei fehlenden Angaben mit typischen Werten: %1.</translation>
    </message>
    <message>
        <source>Joining needs two sessions at least.</source>
        <translation>Zum Zusammenführen sind mindestens zwei Messreihen nötig.</translation>
    </message>
    <message>
        <source>The factor needs a name, without a semicolon.</source>
        <translation>Der Faktor braucht einen Namen, ohne Semikolon.</translation>
    </message>
    <message>
        <source>These results of &quot;%1&quot; would change: %2.</source>
        <translation>Diese Ergebnisse von „%1“ würden sich ändern: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would take over from another session: %2.</source>
        <translation>„%1“ würde von einer anderen Messreihe übernehmen: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has only one level, so there is nothing to split.</source>
        <translation>„%1“ hat nur eine Stufe; es gibt nichts aufzuteilen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more than %2 levels, too many to split by.</source>
        <translation>„%1“ hat mehr als %2 Stufen, zu viele zum Aufteilen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name exactly one of these: %2.</source>
        <translation>„%1“ bezeichnet nicht genau einen dieser Einträge: %2.</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>A study needs two sessions, or a column that was varied on purpose, such as the fuel. No column of %1 is known as a factor.</source>
        <translation>Eine Studie braucht zwei Messreihen oder eine gezielt variierte Spalte, etwa den Kraftstoff. Keine Spalte von %1 ist als Faktor bekannt.</translation>
    </message>
    <message>
        <source>A study needs a session with points.</source>
        <translation>Eine Studie braucht eine Messreihe mit Punkten.</translation>
    </message>
    <message>
        <source>%1 has fewer than two levels among the points in use, so there is nothing to compare.</source>
        <translation>%1 hat unter den verwendeten Punkten weniger als zwei Stufen; es gibt nichts zu vergleichen.</translation>
    </message>
    <message>
        <source>A percentage of °C or °F means nothing, so go by the difference. The percentage is of the absolute temperature.</source>
        <translation>Prozent von °C oder °F sagen nichts aus; halten Sie sich an die Differenz. Die Prozentangabe bezieht sich auf die absolute Temperatur.</translation>
    </message>
    <message>
        <source>Torque moved with the setting, so only speed is held equal.</source>
        <translation>Das Drehmoment folgte der Einstellung, daher wird nur die Drehzahl gleich gehalten.</translation>
    </message>
    <message>
        <source>Compared at full load, at equal speed.</source>
        <translation>Verglichen bei Volllast und gleicher Drehzahl.</translation>
    </message>
    <message>
        <source>Compared at the highest load that was run at each speed. That says something about the engine only if it was full load.</source>
        <translation>Verglichen bei der höchsten gefahrenen Last jeder Drehzahl. Über den Motor sagt das nur etwas aus, wenn es Volllast war.</translation>
    </message>
    <message>
        <source>The samples of a time log are not steady points and follow each other, so the interval may be too narrow.</source>
        <translation>Die Abtastwerte einer Zeitaufzeichnung sind keine stationären Punkte und hängen voneinander ab; das Intervall kann daher zu eng sein.</translation>
    </message>
    <message>
        <source>Points at next to no load are left out: %1.</source>
        <translation>Punkte fast ohne Last sind ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Many readings are near zero or below, so the percentage is that of the means, and not a mean of the points&apos; percentages.</source>
        <translation>Viele Messwerte liegen nahe null oder darunter. Die Prozentangabe vergleicht daher die Mittelwerte und ist kein Mittel der Prozentwerte der Punkte.</translation>
    </message>
    <message>
        <source>Readings near zero or below have no percentage and are left out: %1.</source>
        <translation>Messwerte nahe null oder darunter haben keinen Prozentwert und sind ausgelassen: %1.</translation>
    </message>
    <message>
        <source>No level has readings of %1 at a speed and load within those of the baseline %2, so there is nothing to compare.</source>
        <translation>Keine Stufe hat Messwerte von %1 im Drehzahl- und Lastbereich der Basis %2; es gibt nichts zu vergleichen.</translation>
    </message>
    <message>
        <source>Held equal: %1.</source>
        <translation>Gleich gehalten: %1.</translation>
    </message>
    <message>
        <source>%1 could not be held equal, as it changed along with %2. The data cannot tell their effects apart.</source>
        <translation>%1 ließ sich nicht gleich halten, da es sich zusammen mit %2 änderte. Die Daten können die Wirkungen nicht trennen.</translation>
    </message>
    <message>
        <source>%1: the change depends on the other factors, from %2 % at %3 to %4 % at %5.</source>
        <translation>%1: Die Änderung hängt von den anderen Faktoren ab, von %2 % bei %3 bis %4 % bei %5.</translation>
    </message>
    <message>
        <source>%1: points beyond the baseline&apos;s speeds and loads are left out: %2.</source>
        <translation>%1: Punkte außerhalb der Drehzahlen und Lasten der Basis sind ausgelassen: %2.</translation>
    </message>
    <message>
        <source>%1: points for which the baseline was not run with the other factors equal are left out: %2.</source>
        <translation>%1: Punkte, zu denen die Basis nicht mit gleichen anderen Faktoren gefahren wurde, sind ausgelassen: %2.</translation>
    </message>
    <message>
        <source>%1: left out, as the change there is far from that at all other points: %2. Check those readings.</source>
        <translation>%1: ausgelassen, da die Änderung dort weit von der aller anderen Punkte abweicht: %2. Prüfen Sie diese Messwerte.</translation>
    </message>
    <message>
        <source>not compared</source>
        <translation>nicht verglichen</translation>
    </message>
    <message>
        <source>scatter unknown</source>
        <translation>Streuung unbekannt</translation>
    </message>
    <message>
        <source>within the scatter</source>
        <translation>innerhalb der Streuung</translation>
    </message>
    <message>
        <source>higher</source>
        <translation>höher</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>niedriger</translation>
    </message>
    <message>
        <source>%1 has no readings of %2 that can be compared with %3.</source>
        <translation>%1 hat keine Messwerte von %2, die sich mit %3 vergleichen lassen.</translation>
    </message>
    <message>
        <source>%1: the difference in %2 from %3 is within the scatter (%4).</source>
        <translation>%1: Der Unterschied in %2 zu %3 liegt innerhalb der Streuung (%4).</translation>
    </message>
    <message>
        <source>%1: %2 is %3 higher than with %4.</source>
        <translation>%1: %2 ist %3 höher als mit %4.</translation>
    </message>
    <message>
        <source>%1: %2 is %3 lower than with %4.</source>
        <translation>%1: %2 ist %3 niedriger als mit %4.</translation>
    </message>
    <message>
        <source>The points are too few to tell that from scatter.</source>
        <translation>Es sind zu wenige Punkte, um das von Streuung zu unterscheiden.</translation>
    </message>
    <message>
        <source>95 % interval, ±</source>
        <translation>95-%-Intervall, ±</translation>
    </message>
    <message>
        <source>Change against %1</source>
        <translation>Änderung gegenüber %1</translation>
    </message>
    <message>
        <source>Change in %1 against %2</source>
        <translation>Änderung von %1 gegenüber %2</translation>
    </message>
    <message>
        <source>maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>no turn within the sweep</source>
        <translation>kein Extremwert im variierten Bereich</translation>
    </message>
    <message>
        <source>no turn beyond the scatter</source>
        <translation>kein Extremwert jenseits der Streuung</translation>
    </message>
    <message>
        <source>too few points to tell a turn from scatter</source>
        <translation>zu wenige Punkte, um einen Extremwert von Streuung zu unterscheiden</translation>
    </message>
    <message>
        <source>An optimum needs three numeric levels or more at one operating point of a session, which %1 does not have.</source>
        <translation>Ein Optimum braucht mindestens drei numerische Stufen an einem Betriebspunkt einer Messreihe; %1 hat sie nicht.</translation>
    </message>
    <message>
        <source>Optimum of %1 over %2</source>
        <translation>Optimum von %1 über %2</translation>
    </message>
    <message>
        <source>Mean torque</source>
        <translation>Mittleres Drehmoment</translation>
    </message>
    <message>
        <source>Operating point</source>
        <translation>Betriebspunkt</translation>
    </message>
    <message>
        <source>Only the points where %1</source>
        <translation>Nur die Punkte mit %1</translation>
    </message>
    <message>
        <source>Looking for factors…</source>
        <translation>Faktoren werden gesucht…</translation>
    </message>
    <message>
        <source>This session has no factor. To make a column one, right-click its header and tick Factor.</source>
        <translation>Diese Messreihe hat keinen Faktor. Um eine Spalte dazu zu machen, klicken Sie mit der rechten Maustaste auf ihren Kopf und haken Sie „Faktor“ an.</translation>
    </message>
    <message>
        <source>Split session</source>
        <translation>Messreihe aufteilen</translation>
    </message>
    <message>
        <source>A session for each level takes the place of this one.</source>
        <translation>An die Stelle dieser Messreihe tritt je eine für jede Stufe.</translation>
    </message>
    <message>
        <source>Tick the sessions to join, two at least, in the list of engines.</source>
        <translation>Haken Sie in der Liste der Motoren mindestens zwei Messreihen zum Zusammenführen an.</translation>
    </message>
    <message>
        <source>Join sessions</source>
        <translation>Messreihen zusammenführen</translation>
    </message>
    <message>
        <source>One session takes the place of the ticked ones. Their names become the levels of a factor.</source>
        <translation>Eine Messreihe tritt an die Stelle der angehakten. Deren Namen werden die Stufen eines Faktors.</translation>
    </message>
    <message>
        <source>Name of the factor</source>
        <translation>Name des Faktors</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Ticked sessions can be compared without joining them.</source>
        <translation>Angehakte Messreihen lassen sich auch vergleichen, ohne sie zusammenzuführen.</translation>
    </message>
    <message>
        <source>Join under the first session&apos;s settings</source>
        <translation>Mit den Einstellungen der ersten Messreihe zusammenführen</translation>
    </message>
    <message>
        <source>Read each column of torque or power as a curve of its own.</source>
        <translation>Jede Drehmoment- oder Leistungsspalte als eigene Kurve lesen.</translation>
    </message>
    <message>
        <source>They agree if &quot;%1&quot; is set to &quot;%2&quot;%3.</source>
        <translation>Sie stimmen überein, wenn &quot;%1&quot; auf &quot;%2&quot; steht%3.</translation>
    </message>
    <message>
        <source>Result and readings disagree</source>
        <translation>Ergebnis und Messwerte passen nicht</translation>
    </message>
    <message>
        <source>Impossible value</source>
        <translation>Unmöglicher Wert</translation>
    </message>
    <message>
        <source>Spike in a pull</source>
        <translation>Ausreißer in einem Lauf</translation>
    </message>
    <message>
        <source>Impossible exhaust gas</source>
        <translation>Unmögliches Abgas</translation>
    </message>
    <message>
        <source>Efficiency too high</source>
        <translation>Wirkungsgrad zu hoch</translation>
    </message>
    <message>
        <source>Fuel, air and lambda disagree</source>
        <translation>Kraftstoff, Luft und Lambda passen nicht</translation>
    </message>
    <message>
        <source>Fuel and exhaust carbon disagree</source>
        <translation>Kohlenstoffbilanz geht nicht auf</translation>
    </message>
    <message>
        <source>A whole column is off</source>
        <translation>Eine ganze Spalte weicht ab</translation>
    </message>
    <message>
        <source>Load counted as negative</source>
        <translation>Last negativ gezählt</translation>
    </message>
    <message>
        <source>Off the full-load curve</source>
        <translation>Abseits der Volllastkurve</translation>
    </message>
    <message>
        <source>Off the map</source>
        <translation>Abseits des Kennfelds</translation>
    </message>
    <message>
        <source>Off the speed line</source>
        <translation>Abseits der Drehzahllinie</translation>
    </message>
    <message>
        <source>Repeats disagree</source>
        <translation>Wiederholungen weichen ab</translation>
    </message>
    <message>
        <source>Far from the other values</source>
        <translation>Weit von den übrigen Werten</translation>
    </message>
    <message>
        <source>Stuck reading</source>
        <translation>Hängender Messwert</translation>
    </message>
    <message>
        <source>Efficiency too low</source>
        <translation>Wirkungsgrad zu niedrig</translation>
    </message>
    <message>
        <source>Drift during the test</source>
        <translation>Drift während des Versuchs</translation>
    </message>
    <message>
        <source>Air in the sample</source>
        <translation>Luft in der Probe</translation>
    </message>
    <message>
        <source>Cold engine</source>
        <translation>Kalter Motor</translation>
    </message>
    <message>
        <source>Unusual ambient air</source>
        <translation>Ungewöhnliche Umgebungsluft</translation>
    </message>
    <message>
        <source>Correction out of range</source>
        <translation>Korrektur außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>Doubtful setting</source>
        <translation>Zweifelhafte Einstellung</translation>
    </message>
    <message>
        <source>Test number used twice</source>
        <translation>Versuchsnummer doppelt</translation>
    </message>
    <message>
        <source>Reading had not settled</source>
        <translation>Messwert nicht eingeschwungen</translation>
    </message>
    <message>
        <source>Not a number</source>
        <translation>Keine Zahl</translation>
    </message>
    <message>
        <source>Further findings</source>
        <translation>Weitere Befunde</translation>
    </message>
    <message>
        <source>points %1, %2</source>
        <translation>Punkte %1, %2</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 Punkte</translation>
    </message>
    <message>
        <source>Point %1, at %2, is near; you can assign it%3.</source>
        <translation>Punkt %1 bei %2 liegt nahe; Sie können ihn zuordnen%3.</translation>
    </message>
    <message>
        <source>Choose a cycle first%1.</source>
        <translation>Wählen Sie zuerst einen Zyklus%1.</translation>
    </message>
    <message>
        <source>The band is of the other curves, where half of them reach, and at least three.</source>
        <translation>Das Band gilt für die übrigen Kurven, wo die Hälfte von ihnen hinreicht, mindestens aber drei.</translation>
    </message>
    <message>
        <source>What needs one stays empty, unless you give it%1.</source>
        <translation>Was sie benötigt, bleibt leer, solange Sie sie nicht angeben%1.</translation>
    </message>
    <message>
        <source>%1 is not a workbook, so it has no sheets.</source>
        <translation>%1 ist keine Arbeitsmappe und hat daher keine Blätter.</translation>
    </message>
    <message>
        <source>If each column is an engine or a variant</source>
        <translation>Wenn jede Spalte ein Motor oder eine Variante ist</translation>
    </message>
    <message>
        <source>tick &quot;Each column is an engine or a variant&quot;</source>
        <translation>„Jede Spalte ist ein Motor oder eine Variante“ ankreuzen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not subtracted, as no column is the fuel supply. Where one is, say so%2.</source>
        <translation>&quot;%1&quot; wird nicht abgezogen, da keine Spalte der Kraftstoffvorlauf ist. Ist es eine, geben Sie das an%2.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Wet</source>
        <translation>Feucht</translation>
    </message>
    <message>
        <source>Dry</source>
        <translation>Trocken</translation>
    </message>
    <message>
        <source>Four-stroke</source>
        <translation>Viertakt</translation>
    </message>
    <message>
        <source>Two-stroke</source>
        <translation>Zweitakt</translation>
    </message>
    <message>
        <source>Spark ignition</source>
        <translation>Fremdzündung</translation>
    </message>
    <message>
        <source>Compression ignition</source>
        <translation>Selbstzündung</translation>
    </message>
    <message>
        <source>Naturally aspirated</source>
        <translation>Saugmotor</translation>
    </message>
    <message>
        <source>Supercharged</source>
        <translation>Mechanisch aufgeladen</translation>
    </message>
    <message>
        <source>Turbocharged</source>
        <translation>Turboaufgeladen</translation>
    </message>
    <message>
        <source>Turbocharged, liquid charge cooler</source>
        <translation>Turboaufgeladen, flüssigkeitsgekühlte Ladeluft</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>BERC report, 1978</source>
        <translation>BERC-Bericht, 1978</translation>
    </message>
    <message>
        <source>TSC report, 1980</source>
        <translation>TSC-Bericht, 1980</translation>
    </message>
    <message>
        <source>40 CFR 89, dilute</source>
        <translation>40 CFR 89, verdünnt</translation>
    </message>
    <message>
        <source>Carbon balance (BERC)</source>
        <translation>Kohlenstoffbilanz (BERC)</translation>
    </message>
    <message>
        <source>Absolute pressure</source>
        <translation>Absolutdruck</translation>
    </message>
    <message>
        <source>Gauge pressure</source>
        <translation>Relativdruck</translation>
    </message>
    <message>
        <source>For spark ignition</source>
        <translation>Für Ottomotoren</translation>
    </message>
    <message>
        <source>For diesel engines</source>
        <translation>Für Dieselmotoren</translation>
    </message>
    <message>
        <source>Standard correction</source>
        <translation>Standardkorrektur</translation>
    </message>
    <message>
        <source>From the fuel&apos;s H/C ratio</source>
        <translation>Aus dem H/C-Verhältnis des Kraftstoffs</translation>
    </message>
    <message>
        <source>Keep in the map</source>
        <translation>Im Kennfeld behalten</translation>
    </message>
    <message>
        <source>%1, standard deviation</source>
        <translation>%1, Standardabweichung</translation>
    </message>
    <message>
        <source>Speed and load</source>
        <translation>Drehzahl und Last</translation>
    </message>
    <message>
        <source>Fuel and air</source>
        <translation>Kraftstoff und Luft</translation>
    </message>
    <message>
        <source>Emissions</source>
        <translation>Emissionen</translation>
    </message>
    <message>
        <source>Engine state</source>
        <translation>Motorzustand</translation>
    </message>
    <message>
        <source>Ambient air</source>
        <translation>Umgebungsluft</translation>
    </message>
    <message>
        <source>Your own columns</source>
        <translation>Eigene Spalten</translation>
    </message>
    <message>
        <source>Fuel and air meters</source>
        <translation>Kraftstoff- und Luftmessung</translation>
    </message>
    <message>
        <source>Fuel properties</source>
        <translation>Kraftstoffeigenschaften</translation>
    </message>
    <message>
        <source>About the point</source>
        <translation>Angaben zum Punkt</translation>
    </message>
    <message>
        <source>Probe traverse</source>
        <translation>Sondentraverse</translation>
    </message>
    <message>
        <source>Uncertainty and scatter</source>
        <translation>Unsicherheit und Streuung</translation>
    </message>
    <message>
        <source>Steps of a calculation</source>
        <translation>Rechenschritte</translation>
    </message>
    <message>
        <source>Fuel: %1</source>
        <translation>Kraftstoff: %1</translation>
    </message>
    <message>
        <source>%1: %2 is not set; assumed the outermost point, %3 mm.</source>
        <translation>%1: %2 ist nicht angegeben; angenommen wird der äußerste Punkt, %3 mm.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may be gauge or absolute. Say which in the settings%2.</source>
        <translation>&quot;%1&quot; kann Über- oder Absolutdruck sein. Legen Sie das in den Einstellungen fest%2.</translation>
    </message>
    <message>
        <source>The readings show boost, and the power correction depends on how it is made. Set the aspiration%1.</source>
        <translation>Die Messwerte zeigen Aufladung, und die Leistungskorrektur hängt von deren Art ab. Geben Sie die Aufladung an%1.</translation>
    </message>
    <message>
        <source>Recorded as %1.</source>
        <translation>Aufgezeichnet als %1.</translation>
    </message>
    <message>
        <source>%1 is a setting%2.</source>
        <translation>%1 ist eine Einstellung%2.</translation>
    </message>
    <message>
        <source>%1 asks for %2, but the last pull is number %3.</source>
        <translation>%1 verlangt %2, aber der letzte Lauf hat die Nummer %3.</translation>
    </message>
    <message>
        <source>The choice of pulls</source>
        <translation>Die Auswahl der Läufe</translation>
    </message>
    <message>
        <source>choose &quot;%1&quot; as the kind of test%2.</source>
        <translation>wählen Sie &quot;%1&quot; als Art des Versuchs%2.</translation>
    </message>
    <message>
        <source>The figure &quot;Against load&quot;%1 shows these points.</source>
        <translation>Das Bild &quot;Über der Last&quot;%1 zeigt diese Punkte.</translation>
    </message>
    <message>
        <source>The torque is negative, but the fuel rate rises with its size, so the dynamometer probably counts load as negative. Accept the finding to turn the sign%1.</source>
        <translation>Das Drehmoment ist negativ, aber der Kraftstoffstrom steigt mit seinem Betrag; die Bremse zählt Last also wohl negativ. Übernehmen Sie den Befund, um das Vorzeichen umzukehren%1.</translation>
    </message>
    <message>
        <source>None of the chosen pulls is in the log. Choose from 1 to %1%2.</source>
        <translation>Keiner der gewählten Läufe ist in der Aufzeichnung. Wählen Sie von 1 bis %1%2.</translation>
    </message>
    <message>
        <source>No point is known to be at full load. In the table, mark those that are.</source>
        <translation>Kein Punkt ist als Volllast bekannt. Markieren Sie die Volllastpunkte in der Tabelle.</translation>
    </message>
    <message>
        <source>Figure 1%1 shows the curve.</source>
        <translation>Bild 1%1 zeigt die Kurve.</translation>
    </message>
    <message>
        <source>%1%2 has no effect with this method and these readings.</source>
        <translation>%1%2 hat bei dieser Methode und diesen Messwerten keine Wirkung.</translation>
    </message>
    <message>
        <source>The baseline is %1, only because it comes first.</source>
        <translation>Die Basis ist %1, nur weil diese Stufe zuerst kommt.</translation>
    </message>
    <message>
        <source>The baseline is %1.</source>
        <translation>Die Basis ist %1.</translation>
    </message>
    <message>
        <source>The interval comes from the scatter between points. It does not include drift from run to run or from day to day.</source>
        <translation>Das Intervall ergibt sich aus der Streuung zwischen den Punkten. Eine Drift von Lauf zu Lauf oder von Tag zu Tag enthält es nicht.</translation>
    </message>
    <message>
        <source>Where the levels were not run at the same points, the baseline is interpolated. The error of that is in the interval.</source>
        <translation>Wo die Stufen nicht an denselben Punkten gefahren wurden, wird die Basis interpoliert. Deren Fehler ist im Intervall enthalten.</translation>
    </message>
    <message>
        <source>Reason, for the report</source>
        <translation>Grund, für den Bericht</translation>
    </message>
    <message>
        <source>Gathering the points…</source>
        <translation>Punkte werden zusammengestellt…</translation>
    </message>
    <message>
        <source>Include %1</source>
        <translation>%1 einschließen</translation>
    </message>
    <message>
        <source>Exclude %1</source>
        <translation>%1 ausschließen</translation>
    </message>
    <message>
        <source>Mark %1 as full load</source>
        <translation>%1 als Volllast markieren</translation>
    </message>
    <message>
        <source>Mark %1 as not full load</source>
        <translation>%1 als Teillast markieren</translation>
    </message>
    <message>
        <source>Unmark %1</source>
        <translation>Markierung für %1 entfernen</translation>
    </message>
    <message>
        <source>Explain %1 at point %2</source>
        <translation>%1 bei Punkt %2 erklären</translation>
    </message>
    <message>
        <source>Show %1 in the table</source>
        <translation>%1 in der Tabelle zeigen</translation>
    </message>
    <message>
        <source>Copy %1</source>
        <translation>%1 kopieren</translation>
    </message>
    <message>
        <source>Export %1</source>
        <translation>%1 exportieren</translation>
    </message>
    <message>
        <source>Compared at equal speed, with the torque within 2 %.</source>
        <translation>Verglichen bei gleicher Drehzahl, mit dem Drehmoment innerhalb von 2 %.</translation>
    </message>
    <message>
        <source>Points set aside as impossible, and not compared: %1. The data check says why.</source>
        <translation>Als unmöglich zurückgestellte und nicht verglichene Punkte: %1. Die Datenprüfung nennt den Grund.</translation>
    </message>
    <message>
        <source>%1 needs a place: give %1_x and %1_y.</source>
        <translation>%1 braucht einen Ort: Geben Sie %1_x und %1_y an.</translation>
    </message>
    <message>
        <source>Take the figure&apos;s style from this report template.</source>
        <translation>Den Stil des Diagramms aus dieser Berichtsvorlage übernehmen.</translation>
    </message>
    <message>
        <source>The template holds no style for the figure %1.</source>
        <translation>Die Vorlage enthält keinen Stil für das Diagramm %1.</translation>
    </message>
    <message>
        <source>The columns of the point tables.</source>
        <translation>Die Spalten der Punkttabellen.</translation>
    </message>
    <message>
        <source>Take the layout and the figures&apos; style from this template.</source>
        <translation>Aufbau und Diagrammstil aus dieser Vorlage übernehmen.</translation>
    </message>
    <message>
        <source>Save the layout and the figures&apos; style as a template.</source>
        <translation>Aufbau und Diagrammstil als Vorlage speichern.</translation>
    </message>
    <message>
        <source>The whole report, as pdf or docx. Several inputs are compared.</source>
        <translation>Der ganze Bericht, als pdf oder docx. Mehrere Eingaben werden verglichen.</translation>
    </message>
    <message>
        <source>No lines of %1: %2</source>
        <translation>Keine Linien für %1: %2</translation>
    </message>
    <message>
        <source>Lines of %1</source>
        <translation>Linien für %1</translation>
    </message>
    <message>
        <source>Cut off where the upright axis ends. Points beyond it: %1.</source>
        <translation>Am Ende der senkrechten Achse abgeschnitten. Punkte außerhalb: %1.</translation>
    </message>
    <message>
        <source>Cut off where the upright axis ends.</source>
        <translation>Am Ende der senkrechten Achse abgeschnitten.</translation>
    </message>
    <message>
        <source>The tilt must be from 0 to 90 degrees.</source>
        <translation>Die Neigung muss zwischen 0 und 90 Grad liegen.</translation>
    </message>
    <message>
        <source>A 3D surface cannot have limit lines.</source>
        <translation>Eine 3D-Fläche kann keine Grenzlinien haben.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a colour such as #0072b2.</source>
        <translation>%1: „%2“ ist keine Farbe wie #0072b2.</translation>
    </message>
    <message>
        <source>The font size must be from 5 to 24 points.</source>
        <translation>Die Schriftgröße muss zwischen 5 und 24 Punkt liegen.</translation>
    </message>
    <message>
        <source>Open findings: %1</source>
        <translation>Offene Befunde: %1</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>The first %1 of %2, errors first. The data check lists all.</source>
        <translation>Die ersten %1 von %2, Fehler zuerst. Die Datenprüfung nennt alle.</translation>
    </message>
    <message>
        <source>The data check has no open finding.</source>
        <translation>Die Datenprüfung hat keinen offenen Befund.</translation>
    </message>
    <message>
        <source>Left: %1. Right: %2</source>
        <translation>Links: %1. Rechts: %2</translation>
    </message>
    <message>
        <source>%1 cannot be told from the rating of %2.</source>
        <translation>%1 ist vom Nennwert %2 nicht zu unterscheiden.</translation>
    </message>
    <message>
        <source>%1 is within 0.1 % of the rating of %2.</source>
        <translation>%1 weicht um weniger als 0,1 % vom Nennwert %2 ab.</translation>
    </message>
    <message>
        <source>%1 is %2 above the rating of %3.</source>
        <translation>%1 liegt %2 über dem Nennwert %3.</translation>
    </message>
    <message>
        <source>%1 is %2 below the rating of %3.</source>
        <translation>%1 liegt %2 unter dem Nennwert %3.</translation>
    </message>
    <message>
        <source>%1 differs by less than its uncertainty.</source>
        <translation>%1 weicht um weniger als die Unsicherheit ab.</translation>
    </message>
    <message>
        <source>%1 differs by less than 0.1 %.</source>
        <translation>%1 weicht um weniger als 0,1 % ab.</translation>
    </message>
    <message>
        <source>%1 is %2 higher.</source>
        <translation>%1 liegt %2 höher.</translation>
    </message>
    <message>
        <source>%1 is %2 lower.</source>
        <translation>%1 liegt %2 niedriger.</translation>
    </message>
    <message>
        <source>%1 runs from %2 (%3) to %4 (%5).</source>
        <translation>%1 reicht von %2 (%3) bis %4 (%5).</translation>
    </message>
    <message>
        <source>± is the 95 % uncertainty.</source>
        <translation>± ist die 95-%-Unsicherheit.</translation>
    </message>
    <message>
        <source>Where no ± is given, there are too few repeats or stated accuracies to tell a difference from scatter.</source>
        <translation>Wo kein ± steht, reichen Wiederholungen und angegebene Genauigkeiten nicht, um einen Unterschied von der Streuung zu trennen.</translation>
    </message>
    <message>
        <source>%1 against %2:</source>
        <translation>%1 gegenüber %2:</translation>
    </message>
    <message>
        <source>Equations used</source>
        <translation>Verwendete Gleichungen</translation>
    </message>
    <message>
        <source>corrected</source>
        <translation>korrigiert</translation>
    </message>
    <message>
        <source>partly set aside</source>
        <translation>teils außer Betracht</translation>
    </message>
    <message>
        <source>set aside</source>
        <translation>außer Betracht</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>ausgeschlossen</translation>
    </message>
    <message>
        <source>The same at every point: %1.</source>
        <translation>An jedem Punkt gleich: %1.</translation>
    </message>
    <message>
        <source>Smoothed full-load curve: %1</source>
        <translation>Geglättete Volllastkurve: %1</translation>
    </message>
    <message>
        <source>The single samples are not printed.</source>
        <translation>Die einzelnen Messwerte werden nicht gedruckt.</translation>
    </message>
    <message>
        <source>No point is excluded and no reading was changed.</source>
        <translation>Kein Punkt ist ausgeschlossen, und kein Messwert wurde geändert.</translation>
    </message>
    <message>
        <source>Open findings</source>
        <translation>Offene Befunde</translation>
    </message>
    <message>
        <source>%1, line %2: the template is damaged (%3).</source>
        <translation>%1, Zeile %2: Die Vorlage ist beschädigt (%3).</translation>
    </message>
    <message>
        <source>%1 is a template of a newer Dynomap.</source>
        <translation>%1 ist eine Vorlage einer neueren Version von Dynomap.</translation>
    </message>
    <message>
        <source>%1 is not a report template.</source>
        <translation>%1 ist keine Berichtsvorlage.</translation>
    </message>
    <message>
        <source>%1: the template&apos;s entry &quot;%2&quot; cannot be used.</source>
        <translation>%1: Der Eintrag „%2“ der Vorlage ist nicht verwendbar.</translation>
    </message>
    <message>
        <source>Engine, fuel and test</source>
        <translation>Motor, Kraftstoff und Versuch</translation>
    </message>
    <message>
        <source>The same in every session</source>
        <translation>In jeder Messreihe gleich</translation>
    </message>
    <message>
        <source>Exhaust traverses</source>
        <translation>Abgastraversen</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Varied: %1.</source>
        <translation>Variiert: %1.</translation>
    </message>
    <message>
        <source>%1 sessions.</source>
        <translation>%1 Messreihen.</translation>
    </message>
    <message>
        <source>Points used: %1 of %2.</source>
        <translation>Verwendete Punkte: %1 von %2.</translation>
    </message>
    <message>
        <source>Excluded: %1.</source>
        <translation>Ausgeschlossen: %1.</translation>
    </message>
    <message>
        <source>Set aside as impossible: %1.</source>
        <translation>Als unmöglich außer Betracht: %1.</translation>
    </message>
    <message>
        <source>Points with an impossible reading set aside: %1.</source>
        <translation>Punkte, an denen ein unmöglicher Messwert außer Betracht bleibt: %1.</translation>
    </message>
    <message>
        <source>Readings corrected: %1.</source>
        <translation>Korrigierte Messwerte: %1.</translation>
    </message>
    <message>
        <source>No reading was changed.</source>
        <translation>Kein Messwert wurde geändert.</translation>
    </message>
    <message>
        <source>The data check has open findings. Errors: %1, warnings: %2.</source>
        <translation>Die Datenprüfung hat offene Befunde. Fehler: %1, Warnungen: %2.</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Tiefstwert</translation>
    </message>
    <message>
        <source>Mean of the samples</source>
        <translation>Mittel der Messwerte</translation>
    </message>
    <message>
        <source>Tested by, date</source>
        <translation>Gemessen von, Datum</translation>
    </message>
    <message>
        <source>Checked by, date</source>
        <translation>Geprüft von, Datum</translation>
    </message>
    <message>
        <source>Approved by, date</source>
        <translation>Freigegeben von, Datum</translation>
    </message>
    <message>
        <source>If it is one of these, name it as the factor: %1.</source>
        <translation>Ist es eine von diesen, so geben Sie sie als Faktor an: %1.</translation>
    </message>
    <message>
        <source>%1: the change is not the same everywhere. It runs from about %2 % at %3 to %4 % at %5.</source>
        <translation>%1: Die Änderung ist nicht überall gleich. Sie reicht von etwa %2 % bei %3 bis %4 % bei %5.</translation>
    </message>
    <message>
        <source>The bookmarks cannot be written: %1</source>
        <translation>Die Lesezeichen lassen sich nicht schreiben: %1</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>There is not enough memory to pack the Word file.</source>
        <translation>Der Arbeitsspeicher reicht nicht, um die Word-Datei zu packen.</translation>
    </message>
    <message>
        <source>en-GB</source>
        <comment>The language that Word checks a report&apos;s spelling in</comment>
        <translation>de-DE</translation>
    </message>
    <message>
        <source>Click an answer, or choose it with ← or → and press Enter.</source>
        <translation>Klicken Sie auf eine Antwort, oder wählen Sie sie mit ← oder → und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 points are drawn.</source>
        <translation>Nur %1 der %2 Punkte sind gezeichnet.</translation>
    </message>
    <message>
        <source>full load was probably not run: no reading or mark shows it, and the highest loads are far under the rating.</source>
        <translation>die Volllast wurde wahrscheinlich nicht gefahren: Kein Messwert und keine Markierung zeigt sie, und die höchsten Lasten liegen weit unter dem Nennwert.</translation>
    </message>
    <message>
        <source>full load was probably not run: no reading or mark shows it, and the highest load is the same at every speed.</source>
        <translation>die Volllast wurde wahrscheinlich nicht gefahren: Kein Messwert und keine Markierung zeigt sie, und die höchste Last ist bei jeder Drehzahl gleich.</translation>
    </message>
    <message>
        <source>%1, but the curve is flat</source>
        <translation>%1, aber die Kurve ist flach</translation>
    </message>
    <message>
        <source>Peaks and best values get no difference where one test did not run the speed of the other&apos;s.</source>
        <translation>Höchst- und Bestwerte erhalten keine Differenz, wenn ein Versuch die zugehörige Drehzahl des anderen nicht gefahren hat.</translation>
    </message>
    <message>
        <source>The fuel is not stated, and is taken for gasoline. %1 is likely, going by %2.</source>
        <translation>Der Kraftstoff ist nicht angegeben; angenommen wird Benzin. Wahrscheinlich ist %1. Dafür spricht: %2.</translation>
    </message>
    <message>
        <source>%1 differs from the rating of %2 by %3, which may be scatter.</source>
        <translation>%1 weicht vom Nennwert %2 um %3 ab, was Streuung sein kann.</translation>
    </message>
    <message>
        <source>%1 differs by %2, which may be scatter.</source>
        <translation>%1 weicht um %2 ab, was Streuung sein kann.</translation>
    </message>
    <message>
        <source>%1 is not compared, as the tests cover different speeds.</source>
        <translation>%1 wird nicht verglichen, da die Versuche verschiedene Drehzahlen abdecken.</translation>
    </message>
    <message>
        <source>the highest loads were taken for full load, which no reading or mark confirms.</source>
        <translation>die höchsten Lasten wurden als Volllast genommen, was kein Messwert und keine Markierung bestätigt.</translation>
    </message>
    <message>
        <source>Outside the pulls that count: %1.</source>
        <translation>Außerhalb der gewerteten Läufe: %1.</translation>
    </message>
    <message>
        <source>Texts edited: %1.</source>
        <translation>Geänderte Texte: %1.</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Notiz: %1</translation>
    </message>
    <message>
        <source>torque and power are not corrected to standard air.</source>
        <translation>Drehmoment und Leistung sind nicht auf Normluft korrigiert.</translation>
    </message>
    <message>
        <source>power was still rising at the highest speed that was run.</source>
        <translation>bei der höchsten gefahrenen Drehzahl stieg die Leistung noch.</translation>
    </message>
    <message>
        <source>An equation holds in the units that stand beside it; its result is then converted.</source>
        <translation>Eine Gleichung gilt in den Einheiten, die bei ihr stehen; ihr Ergebnis wird danach umgerechnet.</translation>
    </message>
    <message>
        <source>Those without a verdict lack the repeats or stated accuracies for an uncertainty.</source>
        <translation>Für die ohne Urteil fehlen Wiederholungen oder angegebene Genauigkeiten, um eine Unsicherheit zu nennen.</translation>
    </message>
    <message>
        <source>not in the fuel map</source>
        <translation>nicht im Kraftstoffkennfeld</translation>
    </message>
    <message>
        <source>Left out of the fuel map, as the other points contradict them: %1.</source>
        <translation>Nicht im Kraftstoffkennfeld, da die übrigen Punkte ihnen widersprechen: %1.</translation>
    </message>
</context>
<context>
    <name>dynomap::AssumptionBar</name>
    <message>
        <source>Assumed: %1</source>
        <translation>Angenommen: %1</translation>
    </message>
    <message>
        <source>%1 more…</source>
        <translation>%1 weitere…</translation>
    </message>
</context>
<context>
    <name>dynomap::BoundaryTool</name>
    <message>
        <source>Draw the boundary</source>
        <translation>Grenze zeichnen</translation>
    </message>
    <message>
        <source>Boundary from a full-load curve…</source>
        <translation>Grenze aus einer Volllastkurve…</translation>
    </message>
    <message>
        <source>Automatic boundary</source>
        <translation>Automatische Grenze</translation>
    </message>
    <message>
        <source>Boundary from a full-load curve</source>
        <translation>Grenze aus einer Volllastkurve</translation>
    </message>
    <message>
        <source>Curve of</source>
        <translation>Kurve von</translation>
    </message>
    <message>
        <source>To use a curve from another file, import that file first.</source>
        <translation>Um eine Kurve aus einer anderen Datei zu verwenden, importieren Sie diese zuerst.</translation>
    </message>
    <message>
        <source>Finding full load…</source>
        <translation>Volllast wird ermittelt…</translation>
    </message>
    <message>
        <source>Click two or more corners of the map&apos;s top. The wheel zooms out; Esc cancels.</source>
        <translation>Klicken Sie zwei oder mehr Eckpunkte der Obergrenze an. Das Mausrad verkleinert; Esc bricht ab.</translation>
    </message>
    <message>
        <source>Enter or a double click ends. Backspace takes a corner back; Esc cancels.</source>
        <translation>Eingabe oder Doppelklick beendet. Die Rücktaste nimmt einen Eckpunkt zurück; Esc bricht ab.</translation>
    </message>
</context>
<context>
    <name>dynomap::ChannelList</name>
    <message>
        <source>No channel matches.</source>
        <translation>Kein Kanal passt.</translation>
    </message>
    <message>
        <source>Search by name or unit</source>
        <translation>Nach Name oder Einheit suchen</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
</context>
<context>
    <name>dynomap::ChannelPicker</name>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Search the %1 channels</source>
        <translation>Die %1 Kanäle durchsuchen</translation>
    </message>
    <message>
        <source>The file</source>
        <translation>Die Datei</translation>
    </message>
</context>
<context>
    <name>dynomap::CompareView</name>
    <message>
        <source>Session</source>
        <translation>Messreihe</translation>
    </message>
    <message>
        <source>In percent</source>
        <translation>In Prozent</translation>
    </message>
    <message>
        <source>Key figures</source>
        <translation>Kennwerte</translation>
    </message>
    <message>
        <source>Difference map</source>
        <translation>Differenzkennfeld</translation>
    </message>
    <message>
        <source>To compare, tick two or more sessions on the left. The curves and maps then show them together too.</source>
        <translation>Haken Sie zum Vergleichen links zwei oder mehr Messreihen an. Auch Kurven und Kennfelder zeigen sie dann gemeinsam.</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Basis</translation>
    </message>
</context>
<context>
    <name>dynomap::CurvesView</name>
    <message>
        <source>Figure</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Group by</source>
        <translation>Gruppieren nach</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Entnahme</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Per displacement</source>
        <translation>Je Hubraum</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linien</translation>
    </message>
    <message>
        <source>1: Full load</source>
        <translation>1: Volllast</translation>
    </message>
    <message>
        <source>2: Air/fuel ratio</source>
        <translation>2: Luft/Kraftstoff</translation>
    </message>
    <message>
        <source>6: Fuel rate</source>
        <translation>6: Verbrauch</translation>
    </message>
    <message>
        <source>All six</source>
        <translation>Alle sechs</translation>
    </message>
    <message>
        <source>Free plot</source>
        <translation>Freies Diagramm</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Against load</source>
        <translation>Über der Last</translation>
    </message>
    <message>
        <source>Against time</source>
        <translation>Über der Zeit</translation>
    </message>
    <message>
        <source>Error bars</source>
        <translation>Fehlerbalken</translation>
    </message>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
    <message>
        <source>Right axis</source>
        <translation>Rechte Achse</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Anordnung</translation>
    </message>
    <message>
        <source>On top</source>
        <translation>Im Vordergrund</translation>
    </message>
    <message>
        <source>By unit</source>
        <translation>Nach Einheit</translation>
    </message>
    <message>
        <source>A panel per speed</source>
        <translation>Ein Feld je Drehzahl</translation>
    </message>
    <message>
        <source>Every curve</source>
        <translation>Jede Kurve</translation>
    </message>
    <message>
        <source>Scatter band</source>
        <translation>Streuband</translation>
    </message>
    <message>
        <source>All in one</source>
        <translation>Alles in einem</translation>
    </message>
    <message>
        <source>Current session</source>
        <translation>Aktuelle Messreihe</translation>
    </message>
</context>
<context>
    <name>dynomap::CycleView</name>
    <message>
        <source>Estimate unmeasured modes</source>
        <translation>Fehlende Prüfphasen schätzen</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Zyklus</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Entnahme</translation>
    </message>
    <message>
        <source>Assign…</source>
        <translation>Zuordnen …</translation>
    </message>
    <message>
        <source>Limits…</source>
        <translation>Grenzwerte …</translation>
    </message>
    <message>
        <source>Define…</source>
        <translation>Definieren …</translation>
    </message>
    <message>
        <source>Duty cycle…</source>
        <translation>Lastkollektiv …</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Betriebspunkte</translation>
    </message>
    <message>
        <source>Modes on the map</source>
        <translation>Prüfphasen im Kennfeld</translation>
    </message>
    <message>
        <source>Duty cycle</source>
        <translation>Lastkollektiv</translation>
    </message>
    <message>
        <source>Choose cycle</source>
        <translation>Zyklus wählen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Choose a cycle, or define your own.</source>
        <translation>Wählen Sie einen Zyklus, oder definieren Sie einen eigenen.</translation>
    </message>
    <message>
        <source>A duty cycle is a file with speed, torque, and time or weight. It is run over the map of each ticked session.</source>
        <translation>Ein Lastkollektiv ist eine Datei mit Drehzahl, Drehmoment und Zeit oder Wichtung. Es wird mit dem Kennfeld jeder angehakten Messreihe gerechnet.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Assign a point to a mode</source>
        <translation>Einer Prüfphase einen Punkt zuordnen</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Prüfphase</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; must be a number above zero.</source>
        <translation>%1: „%2“ muss eine Zahl größer als null sein.</translation>
    </message>
    <message>
        <source>Factor level</source>
        <translation>Faktorstufe</translation>
    </message>
</context>
<context>
    <name>dynomap::FigureWidget</name>
    <message>
        <source>Figure</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>The value below is the map&apos;s, not the reading.</source>
        <translation>Der Wert unten ist der des Kennfelds, nicht der Messwert.</translation>
    </message>
    <message>
        <source>Select points in a box</source>
        <translation>Punkte mit einem Rahmen auswählen</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Umschalt+Ziehen</translation>
    </message>
    <message>
        <source>Add a note here</source>
        <translation>Hier eine Notiz hinzufügen</translation>
    </message>
</context>
<context>
    <name>dynomap::FileActions</name>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Zwischenablage</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lesen …</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>Messreihe</translation>
    </message>
    <message>
        <source>New engine</source>
        <translation>Neuer Motor</translation>
    </message>
    <message>
        <source>New session</source>
        <translation>Neue Messreihe</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Speichern …</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Speichern unter …</translation>
    </message>
    <message>
        <source>Overwrite its changes</source>
        <translation>Dessen Änderungen überschreiben</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Your work is still here. Try saving it somewhere else.</source>
        <translation>Ihre Arbeit ist noch da. Versuchen Sie, sie woanders zu speichern.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>The project has unsaved changes.</source>
        <translation>Das Projekt hat ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportieren …</translation>
    </message>
    <message>
        <source>Add as a session of its own</source>
        <translation>Als eigene Messreihe hinzufügen</translation>
    </message>
    <message>
        <source>Append under this session&apos;s settings</source>
        <translation>Mit den Einstellungen dieser Messreihe anhängen</translation>
    </message>
</context>
<context>
    <name>dynomap::FilterBar</name>
    <message>
        <source>Filter, such as: speed = 2000 and torque &gt; 100</source>
        <translation>Filter, etwa: speed = 2000 and torque &gt; 100</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Selects points for the table, figures, maps and exports.</source>
        <translation>Wählt die Punkte für Tabelle, Diagramme, Kennfelder und Exporte.</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Tick the levels and speeds to show</source>
        <translation>Die anzuzeigenden Stufen und Drehzahlen anhaken</translation>
    </message>
    <message>
        <source>All points are shown.</source>
        <translation>Alle Punkte werden gezeigt.</translation>
    </message>
    <message>
        <source>Still in force: %1</source>
        <translation>Weiterhin gilt: %1</translation>
    </message>
    <message>
        <source>Change filter</source>
        <translation>Filter ändern</translation>
    </message>
    <message>
        <source>This session has no factors and no speed lines.</source>
        <translation>Diese Messreihe hat weder Faktoren noch Drehzahllinien.</translation>
    </message>
    <message>
        <source>Show all points</source>
        <translation>Alle Punkte zeigen</translation>
    </message>
</context>
<context>
    <name>dynomap::FindingsPanel</name>
    <message>
        <source>Accept</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Accept suggestion</source>
        <translation>Vorschlag übernehmen</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>Ausschließen</translation>
    </message>
    <message>
        <source>Exclude points</source>
        <translation>Punkte ausschließen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Dismiss finding</source>
        <translation>Befund verwerfen</translation>
    </message>
    <message>
        <source>Restore dismissed findings</source>
        <translation>Verworfene Befunde zurückholen</translation>
    </message>
    <message>
        <source>Nothing found.</source>
        <translation>Nichts gefunden.</translation>
    </message>
    <message>
        <source>Errors: %1, warnings: %2.</source>
        <translation>Fehler: %1, Warnungen: %2.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Prüfen …</translation>
    </message>
    <message>
        <source>Restore dismissed (%1)</source>
        <translation>Verworfene zurückholen (%1)</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>Select all of this kind</source>
        <translation>Alle dieser Art auswählen</translation>
    </message>
    <message>
        <source>Go to the cell</source>
        <translation>Zur Zelle gehen</translation>
    </message>
    <message>
        <source>Next finding</source>
        <translation>Nächster Befund</translation>
    </message>
    <message>
        <source>Previous finding</source>
        <translation>Voriger Befund</translation>
    </message>
    <message>
        <source>By kind</source>
        <translation>Nach Art</translation>
    </message>
    <message>
        <source>By point</source>
        <translation>Nach Punkt</translation>
    </message>
    <message>
        <source>Grouping</source>
        <translation>Gruppierung</translation>
    </message>
    <message>
        <source>The selected finding</source>
        <translation>Der ausgewählte Befund</translation>
    </message>
    <message>
        <source>Accept %1</source>
        <translation>%1 übernehmen</translation>
    </message>
    <message>
        <source>Accept all %1 of this kind</source>
        <translation>Alle %1 dieser Art übernehmen</translation>
    </message>
    <message>
        <source>Accept all of this kind</source>
        <translation>Alle dieser Art übernehmen</translation>
    </message>
    <message>
        <source>Dismiss %1</source>
        <translation>%1 verwerfen</translation>
    </message>
    <message>
        <source>Exclude %1</source>
        <translation>%1 ausschließen</translation>
    </message>
    <message>
        <source>F8 goes to the next finding. Then A accepts, D dismisses, E excludes the point, and Enter goes to the cell.</source>
        <translation>F8 führt zum nächsten Befund. Dann übernimmt A den Vorschlag, D verwirft den Befund, E schließt den Punkt aus, und die Eingabetaste führt zur Zelle.</translation>
    </message>
    <message>
        <source>Changed meanwhile, and left alone: %1.</source>
        <translation>Inzwischen geändert und daher belassen: %1.</translation>
    </message>
    <message>
        <source>Checking… Decisions waiting: %1.</source>
        <translation>Prüfung läuft… Wartende Entscheidungen: %1.</translation>
    </message>
    <message>
        <source>Accept %1 suggestions</source>
        <translation>%1 Vorschläge übernehmen</translation>
    </message>
    <message>
        <source>Dismiss findings</source>
        <translation>Befunde verwerfen</translation>
    </message>
</context>
<context>
    <name>dynomap::FindingsTable</name>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Whole session</source>
        <translation>Ganze Messreihe</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
</context>
<context>
    <name>dynomap::FollowActions</name>
    <message>
        <source>This session&apos;s points come from %1.</source>
        <translation>Die Punkte dieser Messreihe stammen aus %1.</translation>
    </message>
    <message>
        <source>&amp;Follow this file</source>
        <translation>Diese Datei &amp;verfolgen</translation>
    </message>
    <message>
        <source>Choose &amp;another…</source>
        <translation>&amp;Andere wählen…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Follow a file</source>
        <translation>Datei verfolgen</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lesen …</translation>
    </message>
    <message>
        <source>%1 has no whole line yet. Follow it once its header is written.</source>
        <translation>%1 enthält noch keine vollständige Zeile. Verfolgen Sie die Datei, sobald ihre Kopfzeile geschrieben ist.</translation>
    </message>
</context>
<context>
    <name>dynomap::FollowIndicator</name>
    <message>
        <source>&amp;Messages…</source>
        <translation>&amp;Meldungen…</translation>
    </message>
    <message>
        <source>&amp;Take the last line as it is</source>
        <translation>&amp;Letzte Zeile so übernehmen</translation>
    </message>
    <message>
        <source>Following %1</source>
        <translation>%1 wird verfolgt</translation>
    </message>
    <message>
        <source>new points: %1</source>
        <translation>neue Punkte: %1</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>nicht lesbar</translation>
    </message>
    <message>
        <source>points wait for your edit</source>
        <translation>Punkte warten auf Ihre Eingabe</translation>
    </message>
    <message>
        <source>half a line waits</source>
        <translation>eine halbe Zeile wartet</translation>
    </message>
    <message>
        <source>see messages</source>
        <translation>siehe Meldungen</translation>
    </message>
</context>
<context>
    <name>dynomap::Follower</name>
    <message>
        <source>Following has stopped, since its session is gone.</source>
        <translation>Die Datei wird nicht mehr verfolgt, da ihre Messreihe entfernt wurde.</translation>
    </message>
</context>
<context>
    <name>dynomap::ImportDialog</name>
    <message>
        <source>A new session</source>
        <translation>Neue Messreihe</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Time log</source>
        <translation>Zeitschrieb</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>All sheets with data</source>
        <translation>Alle Blätter mit Daten</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Ask</source>
        <translation>Nachfragen</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Metrisch</translation>
    </message>
    <message>
        <source>US</source>
        <translation>US</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Header line</source>
        <translation>Kopfzeile</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Units not stated</source>
        <translation>Fehlende Einheiten</translation>
    </message>
    <message>
        <source>Add to</source>
        <translation>Hinzufügen zu</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lesen …</translation>
    </message>
    <message>
        <source>Your choices for an earlier file with this header were used.</source>
        <translation>Ihre Auswahl für eine frühere Datei mit dieser Kopfzeile wurde verwendet.</translation>
    </message>
    <message>
        <source>The sheet &quot;%1&quot; must be imported by itself.</source>
        <translation>Das Blatt „%1“ muss einzeln importiert werden.</translation>
    </message>
    <message>
        <source>Keep under its own name</source>
        <translation>Unter eigenem Namen behalten</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Begründung</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Auswählen …</translation>
    </message>
    <message>
        <source>Skip bad settings</source>
        <translation>Fehlerhafte Einstellungen überspringen</translation>
    </message>
    <message>
        <source>Untick &quot;All sheets with data&quot;, and choose each under Sheet.</source>
        <translation>Wählen Sie „Alle Blätter mit Daten“ ab und jedes einzeln unter Blatt.</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <translation>%1 (ausgeblendet)</translation>
    </message>
    <message>
        <source>Join the sheets as one test</source>
        <translation>Blätter zu einem Versuch verbinden</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
</context>
<context>
    <name>dynomap::KeptView</name>
    <message>
        <source>Figure</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Delete figure</source>
        <translation>Diagramm löschen</translation>
    </message>
    <message>
        <source>Tune figure</source>
        <translation>Diagramm anpassen</translation>
    </message>
</context>
<context>
    <name>dynomap::LogView</name>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Select a point; drag an end of its stretch to average it again.</source>
        <translation>Punkt wählen; ein Ende seines Abschnitts ziehen, um neu zu mitteln.</translation>
    </message>
    <message>
        <source>Move stretch</source>
        <translation>Abschnitt verschieben</translation>
    </message>
</context>
<context>
    <name>dynomap::MainWindow</name>
    <message>
        <source>No recovery copy could be kept. %1</source>
        <translation>Es konnte keine Sicherungskopie angelegt werden. %1</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Kennfeld</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Zyklus</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sonde</translation>
    </message>
    <message>
        <source>Kept figures</source>
        <translation>Abgelegte Diagramme</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Engines</source>
        <translation>Motoren</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>No point is excluded and no reading was changed.</source>
        <translation>Kein Punkt ist ausgeschlossen, und kein Messwert wurde geändert.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>&amp;Neues Projekt</translation>
    </message>
    <message>
        <source>&amp;Open project…</source>
        <translation>Projekt ö&amp;ffnen …</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Zu&amp;letzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter …</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Import files…</source>
        <translation>Dateien &amp;importieren …</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Import from the &amp;clipboard…</source>
        <translation>Aus der &amp;Zwischenablage importieren …</translation>
    </message>
    <message>
        <source>Ctrl+Shift+V</source>
        <translation>Ctrl+Shift+V</translation>
    </message>
    <message>
        <source>&amp;Key in a new engine</source>
        <translation>Neuen &amp;Motor eintippen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N</source>
        <translation>Ctrl+Shift+N</translation>
    </message>
    <message>
        <source>Key in a new session of this &amp;engine</source>
        <translation>Neue Mess&amp;reihe dieses Motors eintippen</translation>
    </message>
    <message>
        <source>Key in an exhaust tra&amp;verse</source>
        <translation>Abgastra&amp;verse eintippen</translation>
    </message>
    <message>
        <source>Add a sam&amp;ple</source>
        <translation>Beis&amp;piel hinzufügen</translation>
    </message>
    <message>
        <source>Export point &amp;table…</source>
        <translation>Punkt&amp;tabelle exportieren …</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Export the table in vie&amp;w…</source>
        <translation>&amp;Angezeigte Tabelle exportieren …</translation>
    </message>
    <message>
        <source>Export &amp;map values…</source>
        <translation>&amp;Kennfeldwerte exportieren …</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Bericht …</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Ctrl+U</source>
        <translation>Ctrl+U</translation>
    </message>
    <message>
        <source>&amp;Export figure…</source>
        <translation>Diagramm &amp;exportieren …</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>Export &amp;all figures…</source>
        <translation>&amp;Alle Diagramme exportieren …</translation>
    </message>
    <message>
        <source>&amp;Copy figure</source>
        <translation>Diagramm &amp;kopieren</translation>
    </message>
    <message>
        <source>Ctrl+Shift+F</source>
        <translation>Ctrl+Shift+F</translation>
    </message>
    <message>
        <source>&amp;Keep in the project…</source>
        <translation>&amp;Im Projekt ablegen …</translation>
    </message>
    <message>
        <source>&amp;Next pane</source>
        <translation>&amp;Nächster Bereich</translation>
    </message>
    <message>
        <source>F6</source>
        <translation>F6</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>&amp;Einheiten</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Metrisch</translation>
    </message>
    <message>
        <source>US</source>
        <translation>US</translation>
    </message>
    <message>
        <source>Change units</source>
        <translation>Einheiten ändern</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Farben</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Table</source>
        <translation>&amp;Tabelle</translation>
    </message>
    <message>
        <source>Excluded and corrected &amp;points…</source>
        <translation>Ausgeschlossene und &amp;korrigierte Punkte …</translation>
    </message>
    <message>
        <source>Fi&amp;gure</source>
        <translation>Dia&amp;gramm</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>&amp;About Dynomap</source>
        <translation>Ü&amp;ber Dynomap</translation>
    </message>
    <message>
        <source>A workbench for engine mapping. Free software under the GNU GPL, version 3 or later, without warranty. It is not certified for compliance work.</source>
        <translation>Eine Arbeitsumgebung für Motorkennfelder. Freie Software unter der GNU GPL, Version 3 oder neuer, ohne Gewährleistung. Nicht für Zulassungsnachweise zertifiziert.</translation>
    </message>
    <message>
        <source>Instrument accuracie&amp;s…</source>
        <translation>Gena&amp;uigkeit der Messgeräte…</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Zeitschrieb</translation>
    </message>
    <message>
        <source>&amp;Follow a file…</source>
        <translation>Datei ver&amp;folgen…</translation>
    </message>
    <message>
        <source>Stop fo&amp;llowing</source>
        <translation>Verfol&amp;gen beenden</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>&amp;Session</source>
        <translation>&amp;Messreihe</translation>
    </message>
    <message>
        <source>&amp;Split by a factor…</source>
        <translation>Nach einem Faktor &amp;aufteilen…</translation>
    </message>
    <message>
        <source>&amp;Join the ticked sessions…</source>
        <translation>Angehakte Messreihen &amp;zusammenführen…</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lesen …</translation>
    </message>
    <message>
        <source>Dynomap did not close normally. There is unsaved work on %1, last changed on %2 at %3.</source>
        <translation>Dynomap wurde nicht normal beendet. Es gibt ungespeicherte Arbeit an %1, zuletzt geändert am %2 um %3.</translation>
    </message>
    <message>
        <source>&amp;Whole window for table or figure</source>
        <translation>&amp;Ganzes Fenster für Tabelle oder Diagramm</translation>
    </message>
    <message>
        <source>F11</source>
        <translation>F11</translation>
    </message>
    <message>
        <source>Only the &amp;table</source>
        <translation>Nur die &amp;Tabelle</translation>
    </message>
    <message>
        <source>Only the &amp;figure</source>
        <translation>Nur das &amp;Diagramm</translation>
    </message>
    <message>
        <source>F11 brings the other panes back.</source>
        <translation>F11 holt die anderen Bereiche zurück.</translation>
    </message>
    <message>
        <source>The German translation is model-made.</source>
        <translation>Die deutsche Übersetzung stammt von einem Sprachmodell.</translation>
    </message>
    <message>
        <source>&amp;Tune figure</source>
        <translation>Diagramm an&amp;passen</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
</context>
<context>
    <name>dynomap::Manual</name>
    <message>
        <source>Dynomap manual</source>
        <translation>Dynomap-Handbuch (englisch)</translation>
    </message>
</context>
<context>
    <name>dynomap::MapView</name>
    <message>
        <source>Measured points</source>
        <translation>Messpunkte</translation>
    </message>
    <message>
        <source>Measured values</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Constant power</source>
        <translation>Konstante Leistung</translation>
    </message>
    <message>
        <source>Best-efficiency line</source>
        <translation>Linie besten Wirkungsgrads</translation>
    </message>
    <message>
        <source>Cross-validation residuals</source>
        <translation>Residuen der Kreuzvalidierung</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Export the map of %1</source>
        <translation>Kennfeld für %1 exportieren</translation>
    </message>
    <message>
        <source>Speeds</source>
        <translation>Drehzahlen</translation>
    </message>
    <message>
        <source>Torques</source>
        <translation>Drehmomente</translation>
    </message>
    <message>
        <source>Automatic; or a list, or FIRST:STEP:LAST</source>
        <translation>Automatisch; oder eine Liste, oder ANFANG:SCHRITT:ENDE</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Anordnung</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>The VECTO formats always hold fuel rate and the full-load curve, in VECTO&apos;s own units.</source>
        <translation>Die VECTO-Formate enthalten stets Verbrauch und Volllastkurve, in den Einheiten von VECTO.</translation>
    </message>
    <message>
        <source>VECTO fuel map (*.vmap)</source>
        <translation>VECTO-Verbrauchskennfeld (*.vmap)</translation>
    </message>
    <message>
        <source>VECTO full-load curve (*.vfld)</source>
        <translation>VECTO-Volllastkurve (*.vfld)</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportieren …</translation>
    </message>
    <message>
        <source>Best point</source>
        <translation>Bestpunkt</translation>
    </message>
    <message>
        <source>Uncertainty in place of the values</source>
        <translation>Unsicherheit statt der Werte</translation>
    </message>
    <message>
        <source>Points to measure next</source>
        <translation>Nächste Messpunkte</translation>
    </message>
    <message>
        <source>In percent</source>
        <translation>In Prozent</translation>
    </message>
    <message>
        <source>Left out (%1)…</source>
        <translation>Nicht berücksichtigt (%1)…</translation>
    </message>
    <message>
        <source>Kept in the fit (%1)…</source>
        <translation>Im Kennfeld behalten (%1)…</translation>
    </message>
    <message>
        <source>Factor level</source>
        <translation>Faktorstufe</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>Lines of a second channel…</source>
        <translation>Linien eines zweiten Kanals…</translation>
    </message>
    <message>
        <source>3D</source>
        <translation>3D</translation>
    </message>
    <message>
        <source>No second channel</source>
        <translation>Kein zweiter Kanal</translation>
    </message>
</context>
<context>
    <name>dynomap::PlanBar</name>
    <message>
        <source>Points to plan</source>
        <translation>Zu planende Punkte</translation>
    </message>
    <message>
        <source>Export run sheet…</source>
        <translation>Messplan exportieren…</translation>
    </message>
    <message>
        <source>The points in running order, with empty columns for the readings</source>
        <translation>Die Punkte in Fahrreihenfolge, mit leeren Spalten für die Messwerte</translation>
    </message>
    <message>
        <source>Add as empty rows</source>
        <translation>Als leere Zeilen anfügen</translation>
    </message>
    <message>
        <source>Adds the speeds and torques to the table in running order, to key the readings into</source>
        <translation>Fügt Drehzahlen und Drehmomente in Fahrreihenfolge an die Tabelle an, um die Messwerte einzutragen</translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>Planung läuft…</translation>
    </message>
    <message>
        <source>Add planned points</source>
        <translation>Geplante Punkte anfügen</translation>
    </message>
</context>
<context>
    <name>dynomap::PointModel</name>
    <message>
        <source>Excluded from figures and results.</source>
        <translation>Aus Diagrammen und Ergebnissen ausgeschlossen.</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 bearbeiten</translation>
    </message>
    <message>
        <source>Set aside as impossible. Its finding says why.</source>
        <translation>Als unmöglich außer Betracht. Der Befund nennt den Grund.</translation>
    </message>
    <message>
        <source>A factor: points at different levels are kept apart.</source>
        <translation>Ein Faktor: Punkte verschiedener Stufen bleiben getrennt.</translation>
    </message>
    <message>
        <source>A reading</source>
        <translation>Ein Messwert</translation>
    </message>
    <message>
        <source>A computed result</source>
        <translation>Ein berechnetes Ergebnis</translation>
    </message>
    <message>
        <source>%1: which number is &quot;%2&quot;?</source>
        <translation>%1: Welche Zahl ist „%2“?</translation>
    </message>
    <message>
        <source>%1: which number is &quot;%2&quot;? The others like it are read in the same way.</source>
        <translation>%1: Welche Zahl ist „%2“? Die anderen dieser Art werden ebenso gelesen.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>dynomap::PointTable</name>
    <message>
        <source>Readings</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Points: %1</source>
        <translation>Punkte: %1</translation>
    </message>
    <message>
        <source>Points: %1 of %2</source>
        <translation>Punkte: %1 von %2</translation>
    </message>
    <message>
        <source>Hide or show columns</source>
        <translation>Spalten aus- oder einblenden</translation>
    </message>
    <message>
        <source>Show in</source>
        <translation>Anzeigen in</translation>
    </message>
    <message>
        <source>Readings were taken in</source>
        <translation>Gemessen wurde in</translation>
    </message>
    <message>
        <source>The project&apos;s units</source>
        <translation>Einheiten des Projekts</translation>
    </message>
    <message>
        <source>Change unit</source>
        <translation>Einheit ändern</translation>
    </message>
    <message>
        <source>Sort ascending</source>
        <translation>Aufsteigend sortieren</translation>
    </message>
    <message>
        <source>Sort descending</source>
        <translation>Absteigend sortieren</translation>
    </message>
    <message>
        <source>File order</source>
        <translation>Reihenfolge der Datei</translation>
    </message>
    <message>
        <source>Edit formula…</source>
        <translation>Formel bearbeiten …</translation>
    </message>
    <message>
        <source>Hide column</source>
        <translation>Spalte ausblenden</translation>
    </message>
    <message>
        <source>Delete column</source>
        <translation>Spalte löschen</translation>
    </message>
    <message>
        <source>Show all columns</source>
        <translation>Alle Spalten einblenden</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Zellen leeren</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Nach unten ausfüllen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy with &amp;header</source>
        <translation>&amp;Mit Kopfzeile kopieren</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>C&amp;lear cells</source>
        <translation>Zellen &amp;leeren</translation>
    </message>
    <message>
        <source>Fill &amp;down</source>
        <translation>Nach &amp;unten ausfüllen</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>&amp;Insert rows</source>
        <translation>Zeilen &amp;einfügen</translation>
    </message>
    <message>
        <source>Ctrl++</source>
        <translation>Ctrl++</translation>
    </message>
    <message>
        <source>Insert rows</source>
        <translation>Zeilen einfügen</translation>
    </message>
    <message>
        <source>&amp;Delete rows</source>
        <translation>Zeilen &amp;löschen</translation>
    </message>
    <message>
        <source>Ctrl+-</source>
        <translation>Ctrl+-</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Zeilen löschen</translation>
    </message>
    <message>
        <source>&amp;Exclude or include points</source>
        <translation>&amp;Punkte aus- oder einschließen</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>&amp;Mark as full load</source>
        <translation>Als &amp;Volllast markieren</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>Mark as &amp;not full load</source>
        <translation>Als &amp;Teillast markieren</translation>
    </message>
    <message>
        <source>&amp;Remove full-load mark</source>
        <translation>Volllast&amp;markierung entfernen</translation>
    </message>
    <message>
        <source>&amp;Add column…</source>
        <translation>&amp;Spalte hinzufügen …</translation>
    </message>
    <message>
        <source>Add f&amp;ormula…</source>
        <translation>F&amp;ormel hinzufügen …</translation>
    </message>
    <message>
        <source>Current &amp;column: sort, unit, hide…</source>
        <translation>&amp;Aktuelle Spalte: Sortierung, Einheit, Ausblenden …</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>&amp;Filter</source>
        <translation>&amp;Filter</translation>
    </message>
    <message>
        <source>Copying…</source>
        <translation>Kopieren …</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>The clipboard has %1 columns, but only %2 columns of readings lie to the right. The rest were left out.</source>
        <translation>Die Zwischenablage hat %1 Spalten, aber rechts liegen nur %2 Spalten mit Messwerten. Der Rest wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Include points</source>
        <translation>Punkte einschließen</translation>
    </message>
    <message>
        <source>Exclude points</source>
        <translation>Punkte ausschließen</translation>
    </message>
    <message>
        <source>Reason, for the report</source>
        <translation>Grund, für den Bericht</translation>
    </message>
    <message>
        <source>Mark full load</source>
        <translation>Volllast markieren</translation>
    </message>
    <message>
        <source>(and %1 outside the filter)</source>
        <translation>(und %1 außerhalb des Filters)</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>Change factors</source>
        <translation>Faktoren ändern</translation>
    </message>
    <message>
        <source>Point, speed and load</source>
        <translation>Punkt, Drehzahl und Last</translation>
    </message>
    <message>
        <source>In which order are the pasted columns?

In the file: %1

In the table: %2</source>
        <translation>In welcher Reihenfolge stehen die eingefügten Spalten?

In der Datei: %1

In der Tabelle: %2</translation>
    </message>
    <message>
        <source>As in the &amp;file</source>
        <translation>Wie in der &amp;Datei</translation>
    </message>
    <message>
        <source>As in the &amp;table</source>
        <translation>Wie in der &amp;Tabelle</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>dynomap::ProbeView</name>
    <message>
        <source>Traverse</source>
        <translation>Traverse</translation>
    </message>
    <message>
        <source>Constituent</source>
        <translation>Bestandteil</translation>
    </message>
    <message>
        <source>Tips</source>
        <translation>Öffnungen</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Options…</source>
        <translation>Optionen …</translation>
    </message>
    <message>
        <source>Apply a factor…</source>
        <translation>Faktor anwenden …</translation>
    </message>
    <message>
        <source>Isopleths</source>
        <translation>Isolinien</translation>
    </message>
    <message>
        <source>pf against angle</source>
        <translation>pf über Winkel</translation>
    </message>
    <message>
        <source>pf array</source>
        <translation>pf-Matrix</translation>
    </message>
    <message>
        <source>Each engine</source>
        <translation>Je Triebwerk</translation>
    </message>
    <message>
        <source>All engines</source>
        <translation>Alle Triebwerke</translation>
    </message>
    <message>
        <source>Options reversed</source>
        <translation>Optionen umgekehrt</translation>
    </message>
    <message>
        <source>Probe factor options</source>
        <translation>Optionen für Sondenfaktoren</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Mit</translation>
    </message>
    <message>
        <source>Without</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Risiko</translation>
    </message>
    <message>
        <source>Angles averaged</source>
        <translation>Gemittelte Winkel</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Konzentration</translation>
    </message>
    <message>
        <source>Centre port</source>
        <translation>Mittelöffnung</translation>
    </message>
    <message>
        <source>Tip spacing</source>
        <translation>Anordnung der Öffnungen</translation>
    </message>
    <message>
        <source>Equal area</source>
        <translation>Flächengleich</translation>
    </message>
    <message>
        <source>Equal interval</source>
        <translation>Abstandsgleich</translation>
    </message>
    <message>
        <source>Small engines</source>
        <translation>Kleine Triebwerke</translation>
    </message>
    <message>
        <source>Mixed-flow engines</source>
        <translation>Mischstromtriebwerke</translation>
    </message>
    <message>
        <source>The first choice of each is the one that AIR4068A recommends.</source>
        <translation>Die jeweils erste Wahl ist die von AIR4068A empfohlene.</translation>
    </message>
</context>
<context>
    <name>dynomap::ProjectTree</name>
    <message>
        <source>Engines and sessions</source>
        <translation>Motoren und Messreihen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Delete session</source>
        <translation>Messreihe löschen</translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation>Alle anhaken</translation>
    </message>
    <message>
        <source>Untick all</source>
        <translation>Alle Haken entfernen</translation>
    </message>
</context>
<context>
    <name>dynomap::PullBar</name>
    <message>
        <source>Smoothing [rpm]</source>
        <translation>Glättung [1/min]</translation>
    </message>
    <message>
        <source>The range of speeds that each value is smoothed over. 0 turns it off; left empty, it follows the noise of the log.</source>
        <translation>Der Drehzahlbereich, über den jeder Wert geglättet wird. 0 schaltet die Glättung aus; bleibt das Feld leer, folgt sie dem Rauschen der Aufzeichnung.</translation>
    </message>
    <message>
        <source>Inertia [kg·m²]</source>
        <translation>Trägheitsmoment [kg·m²]</translation>
    </message>
    <message>
        <source>Of all that turns on the engine&apos;s side of the torque reading. The torque that accelerates it is added.</source>
        <translation>Von allem, was sich auf der Motorseite der Drehmomentmessung dreht. Das Moment zu dessen Beschleunigung wird addiert.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keines</translation>
    </message>
    <message>
        <source>Pull %1</source>
        <translation>Lauf %1</translation>
    </message>
    <message>
        <source>One pull at least must count.</source>
        <translation>Mindestens ein Lauf muss gewertet werden.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
</context>
<context>
    <name>dynomap::QuestionBar</name>
    <message>
        <source>Not known (gasoline is assumed)</source>
        <translation>Unbekannt (Benzin wird angenommen)</translation>
    </message>
    <message>
        <source>Speed of the test [rpm]</source>
        <translation>Drehzahl des Versuchs [1/min]</translation>
    </message>
    <message>
        <source>The fuel is not stated. It is</source>
        <translation>Der Kraftstoff ist nicht angegeben. Er ist</translation>
    </message>
    <message>
        <source>%1 is likely, going by %2.</source>
        <translation>Wahrscheinlich %1; dafür spricht: %2.</translation>
    </message>
    <message>
        <source>Each column is an engine or a variant</source>
        <translation>Jede Spalte ist ein Motor oder eine Variante</translation>
    </message>
</context>
<context>
    <name>dynomap::Recovery</name>
    <message>
        <source>a project whose copy cannot be read</source>
        <translation>einem Projekt, dessen Kopie nicht lesbar ist</translation>
    </message>
    <message>
        <source>an untitled project (%1)</source>
        <translation>einem unbenannten Projekt (%1)</translation>
    </message>
</context>
<context>
    <name>dynomap::ReportDialog</name>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Angaben</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Verfasser</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Point tables</source>
        <translation>Messpunkttabellen</translation>
    </message>
    <message>
        <source>Points down the page</source>
        <translation>Punkte untereinander</translation>
    </message>
    <message>
        <source>Points across the page</source>
        <translation>Punkte nebeneinander</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>Images (%1)</source>
        <translation>Bilder (%1)</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>Vorschau …</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drucken …</translation>
    </message>
    <message>
        <source>Save PDF…</source>
        <translation>PDF speichern …</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Auswählen …</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Composing the report…</source>
        <translation>Bericht wird erstellt …</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Drucken …</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportieren …</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Save for Word…</source>
        <translation>Für Word speichern…</translation>
    </message>
    <message>
        <source>Layout and figure style, for the next test</source>
        <translation>Aufbau und Diagrammstil, für den nächsten Versuch</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Laden…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Usual columns</source>
        <translation>Übliche Spalten</translation>
    </message>
    <message>
        <source>Columns (%1)…</source>
        <translation>Spalten (%1)…</translation>
    </message>
    <message>
        <source>Load a template</source>
        <translation>Vorlage laden</translation>
    </message>
    <message>
        <source>Report template (%1)</source>
        <translation>Berichtsvorlage (%1)</translation>
    </message>
    <message>
        <source>Loaded %1</source>
        <translation>%1 geladen</translation>
    </message>
    <message>
        <source>Save a template</source>
        <translation>Vorlage speichern</translation>
    </message>
    <message>
        <source>Saved, without this test&apos;s titles, labels, ranges and notes</source>
        <translation>Gespeichert, ohne Titel, Beschriftungen, Bereiche und Notizen dieses Versuchs</translation>
    </message>
</context>
<context>
    <name>dynomap::ResultTable</name>
    <message>
        <source>Copy table</source>
        <translation>Tabelle kopieren</translation>
    </message>
    <message>
        <source>Export table…</source>
        <translation>Tabelle exportieren …</translation>
    </message>
    <message>
        <source>Further notes, in the tooltip: %1.</source>
        <translation>Weitere Hinweise im Tooltip: %1.</translation>
    </message>
</context>
<context>
    <name>dynomap::SettingField</name>
    <message>
        <source>&quot;%1&quot; can be read in two ways. Write %2 or %3.</source>
        <translation>„%1“ lässt sich auf zwei Arten lesen. Schreiben Sie %2 oder %3.</translation>
    </message>
    <message>
        <source>Not saved: %1</source>
        <translation>Nicht gespeichert: %1</translation>
    </message>
    <message>
        <source>%1 (no effect here)</source>
        <translation>%1 (hier ohne Wirkung)</translation>
    </message>
    <message>
        <source>%1 (assumed)</source>
        <translation>%1 (angenommen)</translation>
    </message>
    <message>
        <source>In %1, unless you type another unit after the number.</source>
        <translation>In %1, sofern Sie nach der Zahl keine andere Einheit eingeben.</translation>
    </message>
</context>
<context>
    <name>dynomap::SettingsForm</name>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Motor</translation>
    </message>
    <message>
        <source>Fuel</source>
        <translation>Kraftstoff</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>Messreihe</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>More (%1 set)</source>
        <translation>Mehr (%1 gesetzt)</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
</context>
<context>
    <name>dynomap::ShapeBox</name>
    <message>
        <source>The kind of test decides the first view, the data check and the report. Choose another where this one is wrong.</source>
        <translation>Die Art des Versuchs bestimmt die erste Ansicht, die Datenprüfung und den Bericht. Wählen Sie eine andere, wenn diese nicht stimmt.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Exhaust traverse</source>
        <translation>Abgastraverse</translation>
    </message>
    <message>
        <source>Recognised: %1</source>
        <translation>Erkannt: %1</translation>
    </message>
</context>
<context>
    <name>dynomap::SheetPreview</name>
    <message>
        <source>The file</source>
        <translation>Die Datei</translation>
    </message>
    <message>
        <source>The selected cells are the table</source>
        <translation>Die markierten Zellen sind die Tabelle</translation>
    </message>
    <message>
        <source>Undo my corrections</source>
        <translation>Meine Korrekturen zurücknehmen</translation>
    </message>
    <message>
        <source>Correct selected cells</source>
        <translation>Markierte Zellen korrigieren</translation>
    </message>
</context>
<context>
    <name>dynomap::StartPage</name>
    <message>
        <source>Drop a file of dynamometer points here, or:</source>
        <translation>Ziehen Sie eine Datei mit Prüfstandspunkten hierher, oder:</translation>
    </message>
    <message>
        <source>Your data</source>
        <translation>Ihre Daten</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Zuletzt verwendete Projekte</translation>
    </message>
</context>
<context>
    <name>dynomap::SteadyPage</name>
    <message>
        <source>Average each steady stretch into a point</source>
        <translation>Jeden stationären Abschnitt zu einem Punkt mitteln</translation>
    </message>
    <message>
        <source>Speed tolerance</source>
        <translation>Drehzahltoleranz</translation>
    </message>
    <message>
        <source>Torque tolerance</source>
        <translation>Drehmomenttoleranz</translation>
    </message>
    <message>
        <source>Shortest stretch</source>
        <translation>Kürzester Abschnitt</translation>
    </message>
    <message>
        <source>Steady stretches: %1</source>
        <translation>Stationäre Abschnitte: %1</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Use only the last</source>
        <translation>Nur die letzten</translation>
    </message>
    <message>
        <source>Settled part</source>
        <translation>Eingeschwungener Teil</translation>
    </message>
    <message>
        <source>Delay of</source>
        <translation>Verzögerung von</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
</context>
<context>
    <name>dynomap::StudyView</name>
    <message>
        <source>Factor</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Study further channels as well</source>
        <translation>Weitere Kanäle mit untersuchen</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>against</source>
        <translation>über</translation>
    </message>
    <message>
        <source>Only</source>
        <translation>Nur</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Entnahme</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Alle Stufen</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>Messreihe</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Balken</translation>
    </message>
    <message>
        <source>Mean change</source>
        <translation>Mittlere Änderung</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>Zielkonflikt</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Variation</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>A few</source>
        <translation>Einige</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
</context>
<context>
    <name>dynomap::SurfaceView</name>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Entnahme</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Glatt</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
</context>
<context>
    <name>dynomap::TuningPanel</name>
    <message>
        <source>%1 axis</source>
        <translation>%1-Achse</translation>
    </message>
    <message>
        <source>Right axis</source>
        <translation>Rechte Achse</translation>
    </message>
    <message>
        <source>%1, panel %2</source>
        <translation>%1, Teilbild %2</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Light blue</source>
        <translation>Hellblau</translation>
    </message>
    <message>
        <source>Wine</source>
        <translation>Weinrot</translation>
    </message>
    <message>
        <source>Indigo</source>
        <translation>Indigo</translation>
    </message>
    <message>
        <source>Olive</source>
        <translation>Oliv</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Schwarz</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Andere…</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>The unit is added in brackets, or where you write {unit}.</source>
        <translation>Die Einheit wird in Klammern angefügt oder steht dort, wo Sie {unit} schreiben.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmisch</translation>
    </message>
    <message>
        <source>No marker</source>
        <translation>Kein Symbol</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Quadrat</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Dreieck</translation>
    </message>
    <message>
        <source>Diamond</source>
        <translation>Raute</translation>
    </message>
    <message>
        <source>Triangle down</source>
        <translation>Dreieck nach unten</translation>
    </message>
    <message>
        <source>Cross</source>
        <translation>Kreuz</translation>
    </message>
    <message>
        <source>Plus</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Stern</translation>
    </message>
    <message>
        <source>Marker</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Notes and limits</source>
        <translation>Notizen und Grenzen</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Point at</source>
        <translation>Zeigen auf</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Achse</translation>
    </message>
    <message>
        <source>Add note</source>
        <translation>Neue Notiz</translation>
    </message>
    <message>
        <source>Add limit line</source>
        <translation>Neue Grenzlinie</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Subtitle</source>
        <translation>Untertitel</translation>
    </message>
    <message>
        <source>A single space leaves it out.</source>
        <translation>Ein einzelnes Leerzeichen lässt die Zeile weg.</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Schriftgröße</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Schwarzweiß</translation>
    </message>
    <message>
        <source>Angles</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>Colour bar</source>
        <translation>Farbskala</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Tune figure</source>
        <translation>Diagramm anpassen</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number.</source>
        <translation>%1: „%2“ ist keine Zahl.</translation>
    </message>
</context>
<context>
    <name>dynomap::ValueStory</name>
    <message>
        <source>Where a value came from</source>
        <translation>Woher ein Wert stammt</translation>
    </message>
    <message>
        <source>Select a cell to see where its value came from.</source>
        <translation>Wählen Sie eine Zelle, um zu sehen, woher ihr Wert stammt.</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>Quelle: %1</translation>
    </message>
    <message>
        <source>Go to this cell</source>
        <translation>Zu dieser Zelle</translation>
    </message>
    <message>
        <source>Instrument accuracies…</source>
        <translation>Genauigkeit der Messgeräte…</translation>
    </message>
</context>
<context>
    <name>dynomap::View</name>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>Tune figure</source>
        <translation>Diagramm anpassen</translation>
    </message>
</context>
</TS>
