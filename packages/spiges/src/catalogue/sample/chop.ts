/** Code, then German, French, Italian and English. After the code: `-` a heading, `/` needs a side, `+` a supplement. */
export const CHOP_SAMPLE = `
00.40+|Zusatz: ein Gefäss behandelt|Complément : un vaisseau traité|Complemento: un vaso trattato|Supplement: one vessel treated
00.41+|Zusatz: zwei Gefässe behandelt|Complément : deux vaisseaux traités|Complemento: due vasi trattati|Supplement: two vessels treated
00.66-|Aufdehnung eines Herzkranzgefässes (PTCA)|Dilatation d’une coronaire (PTCA)|Dilatazione di una coronaria (PTCA)|Widening of a coronary artery (PTCA)
00.66.21|PTCA, Ballon mit Medikament|PTCA, ballon médicamenteux|PTCA, palloncino medicato|PTCA, drug-coated balloon
00.66.29|PTCA, anderer Ballon|PTCA, autre ballon|PTCA, altro palloncino|PTCA, other balloon
03.91.31|Periduralanästhesie (PDA) zur Geburt|Péridurale pour l’accouchement|Epidurale per il parto|Epidural for the delivery
36.08.11|Unbeschichteter Stent, ein Herzkranzgefäss|Stent nu, une coronaire|Stent non medicato, una coronaria|Bare stent, one coronary artery
36.08.21|Beschichteter Stent, ein Herzkranzgefäss|Stent actif, une coronaire|Stent medicato, una coronaria|Drug-eluting stent, one coronary artery
36.08.22|Beschichtete Stents, mehrere Herzkranzgefässe|Stents actifs, plusieurs coronaires|Stent medicati, più coronarie|Drug-eluting stents, several coronary arteries
37.22|Katheter im linken Herzen|Cathéter dans le cœur gauche|Catetere nel cuore sinistro|Catheter in the left heart
39.95.21|Dialyse in Sitzungen, mit Heparin oder ohne|Dialyse par séances, avec ou sans héparine|Dialisi a sedute, con o senza eparina|Dialysis in sessions, with or without heparin
45.16|Magenspiegelung (Gastroskopie) mit Biopsie|Gastroscopie avec prélèvement|Gastroscopia con prelievo|Gastroscopy with a biopsy
45.23|Darmspiegelung (Koloskopie)|Examen du côlon (coloscopie)|Esame del colon (colonscopia)|Bowel examination (colonoscopy)
47.0-|Blinddarm entfernen (Appendektomie)|Ablation de l’appendice (appendicectomie)|Asportazione dell’appendice (appendicectomia)|Removal of the appendix (appendectomy)
47.01|Blinddarm laparoskopisch entfernen (Appendektomie)|Ablation de l’appendice par laparoscopie (appendicectomie)|Asportazione laparoscopica dell’appendice (appendicectomia)|Laparoscopic removal of the appendix (appendectomy)
47.02|Blinddarm offen entfernen (Appendektomie)|Ablation ouverte de l’appendice (appendicectomie)|Asportazione aperta dell’appendice (appendicectomia)|Open removal of the appendix (appendectomy)
51.23|Gallenblase laparoskopisch entfernen (Cholezystektomie)|Ablation de la vésicule par laparoscopie|Asportazione laparoscopica della cistifellea|Laparoscopic removal of the gallbladder
53.07.21/|Leistenbruch laparoskopisch mit Netz versorgen|Cure de hernie inguinale par laparoscopie, avec filet|Ernia inguinale riparata in laparoscopia, con rete|Laparoscopic mesh repair of a groin hernia
57.94|Blasenkatheter einlegen|Pose d’une sonde vésicale|Posa di un catetere vescicale|Placing a bladder catheter
72.71|Saugglocke mit Dammschnitt|Ventouse avec épisiotomie|Ventosa con episiotomia|Ventouse with an episiotomy
73.6|Dammschnitt (Episiotomie)|Incision du périnée (épisiotomie)|Incisione del perineo (episiotomia)|Cut of the perineum (episiotomy)
74.1X.20|Kaiserschnitt (Sectio) nach Geburtsbeginn|Césarienne en cours de travail|Cesareo a travaglio iniziato|Caesarean during labour
75.69|Dammriss nähen|Suture d’une déchirure du périnée|Sutura di una lacerazione del perineo|Stitching a perineal tear
81.51-|Totalprothese der Hüfte|Prothèse totale de hanche|Protesi totale d’anca|Total hip replacement
81.51.11/|Erste Totalprothese der Hüfte|Première prothèse totale de hanche|Prima protesi totale d’anca|First total hip replacement
81.51.13/|Erster Oberflächenersatz der Hüfte|Premier resurfaçage de hanche|Primo rivestimento d’anca|First hip resurfacing
81.52.22/|Erste Teilprothese der Hüfte, Duokopf|Première prothèse partielle de hanche, bipolaire|Prima protesi parziale d’anca, bipolare|First partial hip replacement, bipolar
81.54.21/|Erste Totalprothese des Knies|Première prothèse totale de genou|Prima protesi totale di ginocchio|First total knee replacement
87.03|CT des Kopfes|Scanner de la tête|TAC della testa|CT of the head
88.56|Koronarangiografie, zwei Katheter|Coronarographie, deux cathéters|Coronarografia, due cateteri|Coronary angiogram, two catheters
89.65|Arterielle Blutgasanalyse|Gazométrie artérielle|Emogasanalisi arteriosa|Arterial blood gases
99.04.10|Bluttransfusion, bis 5 Einheiten Erythrozyten|Transfusion, jusqu’à 5 unités d’érythrocytes|Trasfusione, fino a 5 unità di eritrociti|Transfusion, up to 5 units of red cells
99.B7.1-|Intensivstation, Erwachsene|Soins intensifs, adultes|Cure intense, adulti|Intensive care, adults
99.B7.10|Intensivstation, Erwachsene, bis 59 Punkte|Soins intensifs, adultes, jusqu’à 59 points|Cure intense, adulti, fino a 59 punti|Intensive care, adults, up to 59 points
99.B7.11|Intensivstation, Erwachsene, 60–119 Punkte|Soins intensifs, adultes, 60–119 points|Cure intense, adulti, 60–119 punti|Intensive care, adults, 60–119 points
99.B7.12|Intensivstation, Erwachsene, 120–184 Punkte|Soins intensifs, adultes, 120–184 points|Cure intense, adulti, 120–184 punti|Intensive care, adults, 120–184 points
99.B7.13|Intensivstation, Erwachsene, 185–360 Punkte|Soins intensifs, adultes, 185–360 points|Cure intense, adulti, 185–360 punti|Intensive care, adults, 185–360 points
99.B8.10|Überwachungsstation (IMC), Erwachsene, bis 59 Punkte|Soins intermédiaires, adultes, jusqu’à 59 points|Cure intermedie, adulti, fino a 59 punti|Intermediate care, adults, up to 59 points
`;
