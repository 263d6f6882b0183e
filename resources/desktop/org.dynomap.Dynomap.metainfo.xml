<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.dynomap.Dynomap</id>
  <name>Dynomap</name>
  <summary>Workbench for engine mapping</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Dynomap derives power, BSFC, air/fuel ratio and emission rates from steady-state dynamometer
      points. It draws full-load curves and maps, finds bad readings, compares engines and writes
      reports.
    </p>
  </description>
  <launchable type="desktop-id">org.dynomap.Dynomap.desktop</launchable>
  <provides>
    <binary>dynomap</binary>
    <mediatype>application/x-dynomap</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
