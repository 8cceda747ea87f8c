import type { Answer } from '@casebridge/api-types';
import { type CatalogueKind, LANGUAGES } from '@casebridge/spiges';
import { defaultValidity, editionFromName } from '@casebridge/spiges/catalogue';
import { type ReactElement, useEffect, useEffectEvent, useState } from 'react';
import { api, useAnswer } from '../../base/api.ts';
import { announce, ConfirmButton } from '../../base/controls/actions.tsx';
import { Moment } from '../../base/controls/labels.tsx';
import { Card, Loaded, Page } from '../../base/controls/layout.tsx';
import { type Column, Table } from '../../base/controls/table.tsx';
import { formatDay, formatNumber } from '../../base/format.ts';
import { coverage } from '../../model/coverage.ts';

type Edition = Answer<'listCatalogues'>['items'][number];

const KINDS = {
  icd: { name: 'ICD-10-GM', file: 'The metadata file (…syst_kodes.txt), or the ZIP archive that holds it.' },
  chop: { name: 'CHOP', file: 'The BFS’s systematic index (CSV), or the ZIP archive that holds it.' },
};

/** The file goes as it is. The document calls its bytes a string. */
function uploadOf(file: File): { headers: Record<string, string>; body: string; bodySerializer(): File } {
  return { headers: { 'content-type': 'application/octet-stream' }, body: file.name, bodySerializer: () => file };
}

function announceLoaded(warnings: string[] = []): void {
  announce(warnings.length > 0 ? 'warning' : 'done', ['The file is loaded.', ...warnings].join(' '));
}

function FileField({ onChoose }: { onChoose(file: File | undefined): void }): ReactElement {
  // The dialog opens with an empty field, so the last choice must not outlive it.
  const forget = useEffectEvent(() => onChoose(undefined));
  useEffect(() => forget, []);
  return (
    <label className="labelled">
      File
      <input type="file" onChange={(event) => onChoose(event.target.files?.[0])} />
    </label>
  );
}

function IndexButton({ kind, edition, language }: Edition): ReactElement {
  const [file, setFile] = useState<File>();

  async function load(): Promise<void> {
    if (!file) throw new Error('Choose a file.');
    const params = { path: { kind, edition, language } };
    const { data } = await api.PUT('/catalogues/{kind}/{edition}/{language}/index', { params, ...uploadOf(file) });
    announceLoaded(data?.warnings);
  }

  return (
    <ConfirmButton
      label="Load index"
      look="small"
      question={`Load an alphabetical index for ${edition}`}
      consequence="The BfArM’s alphabetical index or Alpha-ID, or its ZIP archive. Coders then find codes by its terms too."
      run={load}
    >
      <FileField onChoose={setFile} />
    </ConfirmButton>
  );
}

const COLUMNS: Column<Edition>[] = [
  { name: 'Edition', cell: ({ edition }) => <b>{edition}</b> },
  { name: 'Language', cell: ({ language }) => language.toUpperCase() },
  {
    name: 'For discharges',
    kind: 'wide',
    cell: ({ validFrom, validTo }) =>
      validTo ? `${formatDay(validFrom)} to ${formatDay(validTo)}` : `from ${formatDay(validFrom)}`,
  },
  { name: 'Codes', kind: 'number', cell: ({ codeCount }) => formatNumber(codeCount) },
  { name: 'Loaded', kind: 'number', cell: ({ loadedAt }) => <Moment at={loadedAt} /> },
];

const INDEX_COLUMNS: Column<Edition>[] = [
  {
    name: 'Index terms',
    kind: 'number',
    cell: ({ termCount }) => (termCount > 0 ? formatNumber(termCount) : undefined),
  },
  { name: 'Index', kind: 'buttons', cell: (edition) => <IndexButton {...edition} /> },
];

function Coverage({ editions }: { editions: Edition[] }): ReactElement {
  const first = new Date().getFullYear() - 2;
  const years = [first, first + 1, first + 2, first + 3];
  const today = (Date.now() - Date.UTC(first, 0)) / (Date.UTC(first + years.length, 0) - Date.UTC(first, 0));
  return (
    <div className="coverage">
      <ul>
        {coverage(editions, first, first + years.length - 1).map(({ from, to, days, edition }) => (
          <li
            key={from}
            style={{ flexGrow: days }}
            data-covered={edition !== undefined}
            title={`${formatDay(from)} to ${formatDay(to)}`}
          >
            {edition ? `Edition ${edition}` : 'Sample codes only'}
            <span className="unseen">{`, ${formatDay(from)} to ${formatDay(to)}`}</span>
          </li>
        ))}
      </ul>
      <div className="years" aria-hidden>
        {years.map((year) => (
          <span key={year}>{year}</span>
        ))}
      </div>
      <span className="today" style={{ left: `${today * 100}%` }} aria-hidden>
        Today
      </span>
    </div>
  );
}

const BLANK = { edition: '', language: 'de' as Edition['language'], validFrom: '', validTo: '' };

function LoadButton({ kind }: { kind: CatalogueKind }): ReactElement {
  const [file, setFile] = useState<File>();
  const [given, setGiven] = useState(BLANK);
  const { edition, language } = given;
  const usual = defaultValidity(kind, edition);

  function choose(chosen: File | undefined): void {
    setFile(chosen);
    const named = editionFromName(chosen?.name ?? '');
    setGiven({ ...BLANK, ...named, edition: named.edition ?? '' });
  }

  async function load(): Promise<void> {
    if (!file || !edition) throw new Error('Choose a file, and name its edition.');
    const query = { validFrom: given.validFrom || undefined, validTo: given.validTo || undefined };
    const { data } = await api.PUT('/catalogues/{kind}/{edition}/{language}', {
      params: { path: { kind, edition, language }, query },
      ...uploadOf(file),
    });
    announceLoaded(data?.warnings);
  }

  const input = (name: keyof typeof BLANK, fallback?: string | null) => ({
    value: given[name] || (fallback ?? ''),
    onChange: ({ target }: { target: { value: string } }) => setGiven({ ...given, [name]: target.value }),
  });
  return (
    <ConfirmButton
      label={`Load ${KINDS[kind].name}`}
      icon="upload"
      question={`Load an edition of ${KINDS[kind].name}`}
      consequence={`${KINDS[kind].file} It replaces that edition in that language; a bad file changes nothing.`}
      run={load}
    >
      <FileField onChoose={choose} />
      <div className="pairs">
        <label className="labelled">
          Edition
          <input {...input('edition')} />
        </label>
        <label className="labelled">
          Language
          <select {...input('language')}>
            {LANGUAGES.map((code) => (
              <option key={code} value={code}>
                {code.toUpperCase()}
              </option>
            ))}
          </select>
        </label>
        <label className="labelled">
          First day
          <input type="date" {...input('validFrom', usual?.validFrom)} />
        </label>
        <label className="labelled">
          Last day
          <input type="date" {...input('validTo', usual?.validTo)} />
        </label>
      </div>
    </ConfirmButton>
  );
}

export function CataloguesPage(): ReactElement {
  const query = useAnswer('get', '/catalogues');
  return (
    <Page
      title="Catalogues"
      lead="A stay’s day of discharge picks the edition that coders search and the rules check against."
    >
      <Loaded query={query}>
        {({ items }) =>
          (['icd', 'chop'] as const).map((kind) => {
            const { name } = KINDS[kind];
            const editions = items.filter((edition) => edition.kind === kind);
            return (
              <Card key={kind} title={name} tools={<LoadButton kind={kind} />}>
                <Coverage editions={editions} />
                {editions.length > 0 && (
                  <Table
                    label={name}
                    rows={editions}
                    columns={kind === 'icd' ? [...COLUMNS, ...INDEX_COLUMNS] : COLUMNS}
                    keyOf={(row) => row.edition + row.language}
                  />
                )}
              </Card>
            );
          })
        }
      </Loaded>
    </Page>
  );
}
