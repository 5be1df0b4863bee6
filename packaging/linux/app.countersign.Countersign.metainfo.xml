<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.countersign.Countersign</id>
  <name>Countersign</name>
  <summary>Get your two-factor codes</summary>
  <developer id="app.countersign">
    <name>The Countersign project</name>
  </developer>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>MIT OR Apache-2.0</project_license>
  <description>
    <p>
      Countersign keeps your two-factor accounts in one encrypted file, reads QR codes straight from the screen, and
      gives you a code from its window, the tray, a global shortcut or the command line.
    </p>
    <ul>
      <li>It imports the exports of other authenticators and password managers.</li>
      <li>It backs up every change, and merges a vault that several computers share.</li>
      <li>It keeps each site's recovery codes, and lists the accounts on a YubiKey or Nitrokey.</li>
      <li>It has no cloud and no telemetry.</li>
    </ul>
  </description>
  <launchable type="desktop-id">app.countersign.Countersign.desktop</launchable>
  <url type="homepage">@REPOSITORY@</url>
  <url type="vcs-browser">@REPOSITORY@</url>
  <screenshots>
    <screenshot type="default">
      <image>@REPOSITORY@/raw/v@VERSION@/docs/screenshots/codes.png</image>
      <caption>The list of codes, and the chosen account's details</caption>
    </screenshot>
    <screenshot>
      <image>@REPOSITORY@/raw/v@VERSION@/docs/screenshots/guide.png</image>
      <caption>The steps for bringing accounts from another app</caption>
    </screenshot>
  </screenshots>
  <provides>
    <binary>countersign</binary>
  </provides>
  <supports>
    <control>keyboard</control>
    <control>pointing</control>
  </supports>
  <requires>
    <display_length compare="ge">360</display_length>
  </requires>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.4.0" date="2027-01-02">
      <description>
        <p>
          This version keeps recovery codes, follows your phone's backups, and reads security keys. It saves the vault
          in a new format, so update every computer that shares one.
        </p>
      </description>
    </release>
  </releases>
</component>
