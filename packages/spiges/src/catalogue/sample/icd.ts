/** Code, then German, French, Italian and English. After the code: `-` a heading, `*` or `!` its mark. */
export const ICD_SAMPLE = `
A09.9|Magen-Darm-Entzündung, Ursache offen|Gastro-entérite de cause inconnue|Gastroenterite di causa ignota|Gastroenteritis of unknown cause
A41.9|Sepsis, Erreger unbekannt|Sepsis, germe inconnu|Sepsi, germe ignoto|Sepsis, germ unknown
B95.6!|Erreger: Staphylococcus aureus|Germe : Staphylococcus aureus|Germe: Staphylococcus aureus|Germ: Staphylococcus aureus
B96.2!|Erreger: E. coli oder verwandte Darmbakterien|Germe : E. coli ou entérobactérie voisine|Germe: E. coli o enterobatteri affini|Germ: E. coli or related gut bacteria
C18.7|Krebs des Sigmas|Cancer du sigmoïde|Cancro del sigma|Cancer of the sigmoid colon
C34.1|Lungenkrebs im Oberlappen|Cancer du poumon, lobe supérieur|Cancro del polmone, lobo superiore|Lung cancer, upper lobe
C50.9|Brustkrebs ohne Ortsangabe|Cancer du sein, siège non indiqué|Cancro del seno, sede non indicata|Breast cancer, site not given
C61|Prostatakrebs|Cancer de la prostate|Cancro della prostata|Prostate cancer
D62|Anämie nach akutem Blutverlust|Anémie après une hémorragie aiguë|Anemia dopo un’emorragia acuta|Anaemia after acute blood loss
E03.9|Unterfunktion der Schilddrüse|Thyroïde hypoactive|Tiroide ipoattiva|Underactive thyroid
E11-|Typ-2-Diabetes|Diabète de type 2|Diabete di tipo 2|Type 2 diabetes
E11.20|Typ-2-Diabetes mit Nierenschaden, eingestellt|Diabète de type 2 avec atteinte rénale, équilibré|Diabete di tipo 2 con danno renale, compensato|Type 2 diabetes with kidney damage, controlled
E11.9-|Typ-2-Diabetes ohne Folgeschäden|Diabète de type 2 non compliqué|Diabete di tipo 2 non complicato|Uncomplicated type 2 diabetes
E11.90|Typ-2-Diabetes ohne Folgeschäden, eingestellt|Diabète de type 2 non compliqué, équilibré|Diabete di tipo 2 non complicato, compensato|Uncomplicated type 2 diabetes, controlled
E11.91|Typ-2-Diabetes ohne Folgeschäden, entgleist|Diabète de type 2 non compliqué, décompensé|Diabete di tipo 2 non complicato, scompensato|Uncomplicated type 2 diabetes, uncontrolled
E78.0|Erhöhtes Cholesterin|Cholestérol élevé|Colesterolo alto|Raised cholesterol
E86|Flüssigkeitsmangel (Dehydratation)|Manque de liquide (déshydratation)|Carenza di liquidi (disidratazione)|Lack of fluid (dehydration)
E87.1|Natriummangel (Hyponatriämie)|Sodium bas (hyponatrémie)|Sodio basso (iponatriemia)|Low sodium (hyponatraemia)
E87.6|Kaliummangel (Hypokaliämie)|Potassium bas (hypokaliémie)|Potassio basso (ipokaliemia)|Low potassium (hypokalaemia)
F00.1*|Demenz bei spät einsetzendem Alzheimer|Démence d’un Alzheimer tardif|Demenza da Alzheimer tardivo|Dementia from late Alzheimer’s
F05.0|Akute Verwirrtheit (Delir), keine Demenz|Confusion aiguë (delirium), sans démence|Confusione acuta (delirium), senza demenza|Acute confusion (delirium), no dementia
F10.2|Alkoholabhängigkeit|Dépendance à l’alcool|Dipendenza da alcol|Alcohol dependence
F32.1|Depression, mittelschwer|Dépression modérée|Depressione moderata|Depression, moderate
G30.1|Spät einsetzender Alzheimer|Alzheimer tardif|Alzheimer tardivo|Late Alzheimer’s
I10-|Bluthochdruck (Hypertonie)|Hypertension artérielle|Pressione alta (ipertensione)|High blood pressure (hypertension)
I10.00|Gutartiger Bluthochdruck (Hypertonie), keine Krise|Hypertension bénigne, sans crise|Ipertensione benigna, senza crisi|Benign hypertension, no crisis
I10.90|Bluthochdruck (Hypertonie), keine Krise|Hypertension artérielle, sans crise|Pressione alta (ipertensione), senza crisi|High blood pressure (hypertension), no crisis
I20.0|Angina pectoris, instabil|Angor instable|Angina, instabile|Angina, unstable
I21-|Akuter Herzinfarkt|Infarctus cardiaque aigu|Infarto cardiaco acuto|Acute heart attack
I21.0|Akuter Herzinfarkt (STEMI), Vorderwand|Infarctus aigu (STEMI), antérieur|Infarto acuto (STEMI), anteriore|Acute heart attack (STEMI), front wall
I21.1|Akuter Herzinfarkt (STEMI), Hinterwand|Infarctus aigu (STEMI), inférieur|Infarto acuto (STEMI), inferiore|Acute heart attack (STEMI), lower wall
I21.4-|Akuter Herzinfarkt (NSTEMI)|Infarctus aigu (NSTEMI)|Infarto acuto (NSTEMI)|Acute heart attack (NSTEMI)
I21.40|Akuter Herzinfarkt (NSTEMI), Typ 1|Infarctus aigu (NSTEMI), type 1|Infarto acuto (NSTEMI), tipo 1|Acute heart attack (NSTEMI), type 1
I21.41|Akuter Herzinfarkt (NSTEMI), Typ 2|Infarctus aigu (NSTEMI), type 2|Infarto acuto (NSTEMI), tipo 2|Acute heart attack (NSTEMI), type 2
I25.11|Koronare Herzkrankheit, ein Gefäss|Maladie coronarienne, un vaisseau|Malattia coronarica, un vaso|Coronary disease, one vessel
I25.12|Koronare Herzkrankheit, zwei Gefässe|Maladie coronarienne, deux vaisseaux|Malattia coronarica, due vasi|Coronary disease, two vessels
I25.13|Koronare Herzkrankheit, drei Gefässe|Maladie coronarienne, trois vaisseaux|Malattia coronarica, tre vasi|Coronary disease, three vessels
I26.9|Lungenembolie, rechtes Herz nicht belastet|Embolie pulmonaire, cœur droit épargné|Embolia polmonare, cuore destro indenne|Pulmonary embolism, right heart not strained
I48.0|Anfallsweises Vorhofflimmern|Fibrillation auriculaire par accès|Fibrillazione atriale a episodi|Atrial fibrillation in episodes
I48.2|Dauerhaftes Vorhofflimmern|Fibrillation auriculaire continue|Fibrillazione atriale continua|Lasting atrial fibrillation
I50-|Herzschwäche (Herzinsuffizienz)|Défaillance (insuffisance) cardiaque|Scompenso (insufficienza) cardiaco|Weak heart (heart failure)
I50.0-|Herzinsuffizienz rechts|Défaillance du cœur droit|Scompenso del cuore destro|Right heart failure
I50.00|Herzinsuffizienz rechts, primär|Défaillance du cœur droit, primaire|Scompenso del cuore destro, primario|Right heart failure, primary
I50.01|Herzinsuffizienz rechts, sekundär|Défaillance du cœur droit, secondaire|Scompenso del cuore destro, secondario|Right heart failure, secondary
I50.13|Herzinsuffizienz links, NYHA III|Défaillance du cœur gauche, NYHA III|Scompenso del cuore sinistro, NYHA III|Left heart failure, NYHA III
I50.14|Herzinsuffizienz links, NYHA IV|Défaillance du cœur gauche, NYHA IV|Scompenso del cuore sinistro, NYHA IV|Left heart failure, NYHA IV
I63.4|Schlaganfall (Hirninfarkt), embolisch|AVC ischémique, embolique|Ictus ischemico, embolico|Ischaemic stroke, embolic
I63.9|Schlaganfall (Hirninfarkt), Ursache offen|AVC ischémique, cause inconnue|Ictus ischemico, causa ignota|Ischaemic stroke, cause unknown
J13|Lungenentzündung (Pneumonie), Pneumokokken|Pneumonie à pneumocoques|Polmonite pneumococcica|Pneumococcal pneumonia
J18.9|Lungenentzündung (Pneumonie), Erreger unbekannt|Pneumonie, germe inconnu|Polmonite, germe ignoto|Pneumonia, germ unknown
J44.19|COPD, akut verschlechtert|BPCO, aggravation aiguë|BPCO, peggioramento acuto|COPD, acutely worse
J96.00|Akutes Atemversagen mit Sauerstoffmangel|Défaillance respiratoire aiguë, hypoxémique|Cedimento respiratorio acuto, ipossiemico|Acute breathing failure with low oxygen
K35.30|Appendizitis, örtliche Peritonitis, kein Durchbruch|Appendicite, péritonite locale, non perforée|Appendicite, peritonite locale, non perforata|Appendicitis, local peritonitis, not burst
K35.8|Akute Blinddarmentzündung (Appendizitis)|Appendicite aiguë, sans autre détail|Appendicite acuta, senza dettagli|Acute appendicitis, no further detail
K40.90|Erster Leistenbruch, eine Seite, nicht eingeklemmt|Première hernie inguinale, un côté, non étranglée|Prima ernia inguinale, un lato, non strozzata|First groin hernia, one side, not trapped
K57.32|Unkomplizierte Divertikulitis des Kolons|Diverticulite colique simple|Diverticolite semplice del colon|Simple diverticulitis of the colon
K80.00|Gallensteine, Gallenblase akut entzündet|Calculs, vésicule en inflammation aiguë|Calcoli, cistifellea con infiammazione acuta|Gallstones, gallbladder acutely inflamed
M16.1|Hüftarthrose, primär, eine Seite|Arthrose primaire d’une hanche|Artrosi primaria di un’anca|Primary arthrosis of one hip
M17.1|Kniearthrose, primär, eine Seite|Arthrose primaire d’un genou|Artrosi primaria di un ginocchio|Primary arthrosis of one knee
N08.3*|Nierenschaden durch Diabetes|Atteinte rénale due au diabète|Danno renale da diabete|Kidney damage from diabetes
N17.9-|Akute Nierenschädigung|Atteinte rénale aiguë|Danno renale acuto|Acute kidney injury
N17.91|Akute Nierenschädigung, Stufe 1|Atteinte rénale aiguë, stade 1|Danno renale acuto, stadio 1|Acute kidney injury, stage 1
N17.92|Akute Nierenschädigung, Stufe 2|Atteinte rénale aiguë, stade 2|Danno renale acuto, stadio 2|Acute kidney injury, stage 2
N18.3|Chronische Nierenschwäche, Stufe 3|Atteinte rénale chronique, stade 3|Danno renale cronico, stadio 3|Long-term kidney damage, stage 3
N39.0|Harnwegsinfekt|Infection urinaire|Infezione urinaria|Urinary infection
N40|Gutartig vergrösserte Prostata|Prostate agrandie, bénigne|Prostata ingrossata, benigna|Benign enlarged prostate
O09.6!|Am Termin: 37. bis 41. Schwangerschaftswoche|À terme : 37 à 41 semaines de grossesse|A termine: da 37 a 41 settimane di gravidanza|At term: 37 to 41 weeks of pregnancy
O70.0|Leichter Dammriss (Grad 1)|Déchirure légère du périnée (degré 1)|Lacerazione lieve del perineo (grado 1)|Slight perineal tear (grade 1)
O80|Normale Geburt, ein Kind|Accouchement normal, un enfant|Parto normale, un bambino|Normal delivery, one child
O82|Kaiserschnitt, ein Kind|Césarienne, un enfant|Cesareo, un bambino|Caesarean, one child
P59.9|Gelbsucht des Neugeborenen|Jaunisse du nouveau-né|Ittero del neonato|Jaundice of the newborn
R55|Ohnmacht (Synkope)|Évanouissement (syncope)|Svenimento (sincope)|Fainting (syncope)
S06.0|Hirnerschütterung (Commotio)|Commotion du cerveau|Commozione del cervello|Concussion of the brain
S52.50|Bruch (Fraktur) der Speiche am Handgelenk|Fracture du radius au poignet|Frattura del radio al polso|Fracture of the radius at the wrist
S72.01|Bruch (Fraktur) des Schenkelhalses, in der Kapsel|Col du fémur fracturé, dans la capsule|Collo del femore fratturato, nella capsula|Hip fracture, inside the capsule
U50.20|Motorik eingeschränkt, Barthel 60 bis 75|Motricité limitée, Barthel 60 à 75|Motricità limitata, Barthel da 60 a 75|Limited mobility, Barthel 60 to 75
U51.00|Kognition kaum eingeschränkt, erweiterter Barthel ab 70|Cognition peu limitée, Barthel élargi dès 70|Cognizione poco limitata, Barthel esteso da 70|Cognition barely limited, extended Barthel from 70
X59.9!|Ursache: Unfall, etwa ein Sturz|Cause : accident, par exemple une chute|Causa: incidente, per esempio una caduta|Cause: an accident, such as a fall
Y57.9!|Ursache: Nebenwirkung eines Medikaments|Cause : effet indésirable d’un médicament|Causa: effetto collaterale di un farmaco|Cause: side effect of a medicine
Z37.0!|Ergebnis der Geburt: ein lebendes Kind|Issue de l’accouchement : un enfant vivant|Esito del parto: un bambino vivo|Outcome of the delivery: one living child
Z38.0|Im Spital geboren, Einling|Né à l’hôpital, enfant unique|Nato in ospedale, parto singolo|Born in hospital, single child
Z38.3|Im Spital geboren, Zwilling|Né à l’hôpital, jumeau|Nato in ospedale, gemello|Born in hospital, twin
Z38.6|Im Spital geboren, Drilling oder mehr|Né à l’hôpital, triplé ou plus|Nato in ospedale, trigemino o più|Born in hospital, triplet or more
Z75.8|Wartet auf einen Pflegeplatz|En attente d’un placement|In attesa di un collocamento|Waiting for a place in care
Z92.1|Nimmt dauernd Blutverdünner (Antikoagulation)|Sous anticoagulant au long cours|In terapia anticoagulante cronica|On long-term anticoagulants
Z95.5|Trägt einen Koronarstent|Porte un stent coronaire|Porta uno stent coronarico|Has a coronary stent
`;
