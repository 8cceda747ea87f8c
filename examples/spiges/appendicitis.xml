<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented data. One short stay: acute appendicitis, operated on the day of admission. -->
<Unternehmen xmlns="http://www.bfs.admin.ch/xmlns/gvs/spiges-data" ent_id="100000001" version="1.5">
  <Standort burnr="10000011">
    <Fall fall_id="260101">
      <Administratives burnr_gesv="10000011" abc_fall="A" geschlecht="2" alter="34"
        wohnort_medstat="ZH01" wohnkanton="ZH" wohnland="CHE" nationalitaet="CHE" aufenthalt_ips="0" tarif="1"
        eintrittsdatum="2026030914" eintritt_aufenthalt="1" eintrittsart="1" einw_instanz="3"
        liegeklasse="1" versicherungsklasse="1" admin_urlaub="0" hauptleistungsstelle="M200" grundversicherung="1"
        austrittsdatum="2026031210" austrittsentscheid="1" austritt_aufenthalt="1" austritt_behandlung="2"/>
      <Diagnose diagnose_id="1" diagnose_kode="K3530" diagnose_poa="1"/>
      <Diagnose diagnose_id="2" diagnose_kode="E876" diagnose_poa="2"/>
      <Behandlung behandlung_id="1" behandlung_chop="4701" behandlung_beginn="202603091840">
        <Operierende op_gln="7601000000019" op_liste="1" op_rolle="1"/>
      </Behandlung>
    </Fall>
  </Standort>
</Unternehmen>
