<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.countersign.Countersign</id>
  <name>Countersign</name>
  <summary>Keep two-factor accounts and get their codes</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>MIT OR Apache-2.0</project_license>
  <description>
    <p>
      Countersign keeps your two-factor accounts in one encrypted file, reads QR codes straight from the screen, and
      gives you a code from its window, the tray, a global shortcut or the command line.
    </p>
    <p>It imports the exports of other authenticators, and merges a vault that several computers share.</p>
  </description>
  <launchable type="desktop-id">app.countersign.Countersign.desktop</launchable>
  <provides>
    <binary>countersign</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="@VERSION@" date="@DATE@"/>
  </releases>
</component>
