<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented data. Four stays at two sites: a heart attack, a pneumonia, and a mother with her newborn. -->
<Unternehmen xmlns="http://www.bfs.admin.ch/xmlns/gvs/spiges-data" ent_id="100000001" version="1.5">
  <Standort burnr="10000011">
    <Fall fall_id="260330">
      <Administratives burnr_gesv="10000011" abc_fall="A" geschlecht="1" alter="63"
        wohnort_medstat="AG01" wohnkanton="AG" wohnland="CHE" nationalitaet="ITA" aufenthalt_ips="0" tarif="1"
        eintrittsdatum="2026050405" eintritt_aufenthalt="1" eintrittsart="1" einw_instanz="2"
        liegeklasse="2" versicherungsklasse="2" admin_urlaub="0" hauptleistungsstelle="M100" grundversicherung="1"
        austrittsdatum="2026050911" austrittsentscheid="1" austritt_aufenthalt="1" austritt_behandlung="5"/>
      <Diagnose diagnose_id="1" diagnose_kode="I210" diagnose_poa="1"/>
      <Diagnose diagnose_id="2" diagnose_kode="I2511" diagnose_poa="1"/>
      <Diagnose diagnose_id="3" diagnose_kode="E1120" diagnose_poa="1"/>
      <Diagnose diagnose_id="4" diagnose_kode="N083" diagnose_zusatz="E1120" diagnose_poa="1"/>
      <Diagnose diagnose_id="5" diagnose_kode="N183" diagnose_poa="1"/>
      <Diagnose diagnose_id="6" diagnose_kode="E780" diagnose_poa="1"/>
      <Behandlung behandlung_id="1" behandlung_chop="006629" behandlung_beginn="202605040555"/>
      <Behandlung behandlung_id="2" behandlung_chop="360821" behandlung_beginn="202605040555"/>
      <Behandlung behandlung_id="3" behandlung_chop="0040" behandlung_beginn="202605040555"/>
      <Behandlung behandlung_id="4" behandlung_chop="8856" behandlung_beginn="202605040540"/>
    </Fall>
    <Fall fall_id="260331">
      <Administratives burnr_gesv="10000011" abc_fall="A" geschlecht="1" alter="77"
        wohnort_medstat="SO01" wohnkanton="SO" wohnland="CHE" nationalitaet="CHE" aufenthalt_ips="0" tarif="1"
        eintrittsdatum="2026050616" eintritt_aufenthalt="2" eintrittsart="1" einw_instanz="3"
        liegeklasse="1" versicherungsklasse="1" admin_urlaub="0" hauptleistungsstelle="M100" grundversicherung="1"
        austrittsdatum="2026051310" austrittsentscheid="1" austritt_aufenthalt="1" austritt_behandlung="3"/>
      <Diagnose diagnose_id="1" diagnose_kode="J13" diagnose_seitigkeit="1" diagnose_poa="1"/>
      <Diagnose diagnose_id="2" diagnose_kode="J9600" diagnose_poa="1"/>
      <Diagnose diagnose_id="3" diagnose_kode="I480" diagnose_poa="1"/>
      <Diagnose diagnose_id="4" diagnose_kode="Z921" diagnose_poa="1"/>
    </Fall>
  </Standort>
  <Standort burnr="10000012">
    <Fall fall_id="260340">
      <Administratives burnr_gesv="10000011" abc_fall="A" geschlecht="2" alter="31"
        wohnort_medstat="FR01" wohnkanton="FR" wohnland="CHE" nationalitaet="CHE" aufenthalt_ips="0" tarif="1"
        eintrittsdatum="2026051022" eintritt_aufenthalt="1" eintrittsart="1" einw_instanz="1"
        liegeklasse="1" versicherungsklasse="1" admin_urlaub="0" hauptleistungsstelle="M300" grundversicherung="1"
        austrittsdatum="2026051411" austrittsentscheid="1" austritt_aufenthalt="1" austritt_behandlung="2"/>
      <Diagnose diagnose_id="1" diagnose_kode="O700" diagnose_poa="2"/>
      <Diagnose diagnose_id="2" diagnose_kode="O096" diagnose_zusatz="O700" diagnose_poa="1"/>
      <Diagnose diagnose_id="3" diagnose_kode="Z370" diagnose_zusatz="O700" diagnose_poa="2"/>
      <Behandlung behandlung_id="1" behandlung_chop="7569" behandlung_beginn="202605110450"/>
      <Behandlung behandlung_id="2" behandlung_chop="039131" behandlung_beginn="202605110030"/>
    </Fall>
    <Fall fall_id="260341">
      <Administratives burnr_gesv="10000011" abc_fall="A" geschlecht="1" alter="0" alter_U1="1"
        wohnort_medstat="FR01" wohnkanton="FR" wohnland="CHE" nationalitaet="CHE" aufenthalt_ips="0" tarif="1"
        eintrittsdatum="2026051104" eintritt_aufenthalt="1" eintrittsart="3" einw_instanz="1"
        liegeklasse="1" versicherungsklasse="1" admin_urlaub="0" hauptleistungsstelle="M300" grundversicherung="1"
        austrittsdatum="2026051411" austrittsentscheid="1" austritt_aufenthalt="1" austritt_behandlung="1"/>
      <Neugeborene geburtszeit="0422" vitalstatus="0" mehrling="1" geburtsrang="1" geburtsgewicht="3380" laenge="50"
        aufnahmegewicht="3380" kopfumfang="35" gestationsalter1="394" gestationsalter2="395" missbildungen="0"
        fall_id_mutter="260340" vorh_schwanger="0" vorh_lebendgeburten="0" vorh_fehlgeburten="0" vorh_abbrueche="0"/>
      <Diagnose diagnose_id="1" diagnose_kode="Z380" diagnose_poa="1"/>
    </Fall>
  </Standort>
</Unternehmen>
