<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented data. A fall at 84: sides, an external cause, and dagger and star codes that belong together. -->
<Unternehmen xmlns="http://www.bfs.admin.ch/xmlns/gvs/spiges-data" ent_id="100000001" version="1.5">
  <Standort burnr="10000011">
    <Fall fall_id="260214">
      <Administratives burnr_gesv="10000011" abc_fall="A" geschlecht="2" alter="84"
        wohnort_medstat="BE01" wohnkanton="BE" wohnland="CHE" nationalitaet="CHE" aufenthalt_ips="0" tarif="1"
        eintrittsdatum="2026041907" eintritt_aufenthalt="4" eintrittsart="1" einw_instanz="2"
        liegeklasse="1" versicherungsklasse="1" admin_urlaub="0" hauptleistungsstelle="M200" grundversicherung="1"
        austrittsdatum="2026042810" austrittsentscheid="1" austritt_aufenthalt="5" austritt_behandlung="5"/>
      <Diagnose diagnose_id="1" diagnose_kode="S7201" diagnose_seitigkeit="2" diagnose_poa="1"/>
      <Diagnose diagnose_id="2" diagnose_kode="X599" diagnose_zusatz="S7201" diagnose_poa="1"/>
      <Diagnose diagnose_id="3" diagnose_kode="D62" diagnose_poa="2"/>
      <Diagnose diagnose_id="4" diagnose_kode="G301" diagnose_poa="1"/>
      <Diagnose diagnose_id="5" diagnose_kode="F001" diagnose_zusatz="G301" diagnose_poa="1"/>
      <Diagnose diagnose_id="6" diagnose_kode="N390" diagnose_poa="2"/>
      <Diagnose diagnose_id="7" diagnose_kode="B962" diagnose_zusatz="N390" diagnose_poa="2"/>
      <Diagnose diagnose_id="8" diagnose_kode="I1090" diagnose_poa="1"/>
      <Behandlung behandlung_id="1" behandlung_chop="815222" behandlung_seitigkeit="2" behandlung_beginn="202604191315">
        <Operierende op_gln="7601000000026" op_liste="1" op_rolle="1"/>
        <Operierende op_gln="7601000000033" op_liste="1" op_rolle="2"/>
      </Behandlung>
      <Behandlung behandlung_id="2" behandlung_chop="990410" behandlung_beginn="202604200930"/>
    </Fall>
  </Standort>
</Unternehmen>
