import { lengthOfStay, type SpigesCase } from '@casebridge/spiges';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useLabels } from '../../base/language/use-labels.ts';

function Fact({
  label,
  main,
  rest,
}: {
  label: string;
  main: string | undefined;
  rest: (string | false | undefined)[];
}): ReactElement {
  const detail = rest.filter(Boolean).join(' · ');
  return (
    <div>
      <dt>{label}</dt>
      <dd className="summary-main">{main || '–'}</dd>
      <dd className="summary-rest" title={detail}>
        {detail}
      </dd>
    </div>
  );
}

export function StaySummary({ fall }: { fall: SpigesCase }): ReactElement {
  const stay = fall.blocks.Administratives[0]?.attributes ?? {};
  const { t } = useTranslation();
  const labels = useLabels();
  const shown = (name: string): string | undefined => stay[name] && labels.value(name, stay[name]);
  // A number that is in no list says nothing without its field's name.
  const inWords = (name: string): string | undefined =>
    stay[name] && shown(name) === stay[name] ? `${labels.field(name)} ${stay[name]}` : shown(name);
  const hours = (text: 'intensiveCare' | 'ventilation' | 'leave', name: string): string | false =>
    Number(stay[name]) > 0 && t(`case.${text}`, { hours: Number(stay[name]) });
  const counted = (unit: 'days' | 'years', number: string | number | undefined): string | undefined =>
    /^\d+$/.test(String(number)) ? t(`case.${unit}`, { count: Number(number) }) : undefined;
  const age = (Number(stay.alter) > 0 ? undefined : counted('days', stay.alter_U1)) ?? counted('years', stay.alter);
  const destination = inWords('austritt_aufenthalt');
  const decision = inWords('austrittsentscheid');
  return (
    <dl className="summary">
      <Fact
        label={t('case.patient')}
        main={[inWords('geschlecht'), age].filter(Boolean).join(', ')}
        rest={[inWords('liegeklasse'), inWords('tarif'), stay.wohnkanton]}
      />
      <Fact
        label={labels.field('eintrittsdatum')}
        main={shown('eintrittsdatum')}
        rest={[inWords('eintrittsart'), inWords('eintritt_aufenthalt')]}
      />
      <Fact
        label={labels.field('austrittsdatum')}
        main={shown('austrittsdatum') || (stay.eintrittsdatum && t('case.stillIn'))}
        rest={[stay.austrittsentscheid !== '1' && decision !== destination && decision, destination]}
      />
      <Fact
        label={t('case.length')}
        main={counted('days', lengthOfStay(fall))}
        rest={[
          hours('intensiveCare', 'aufenthalt_ips'),
          hours('ventilation', 'beatmung'),
          hours('leave', 'admin_urlaub'),
        ]}
      />
    </dl>
  );
}
