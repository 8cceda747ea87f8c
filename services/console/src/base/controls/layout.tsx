import { Icon, type IconName, Note } from '@casebridge/ui';
import { type ReactElement, type ReactNode, useEffect, useId } from 'react';
import { Link } from 'wouter';

interface PageProps {
  title: string;
  /** The page above this one. */
  parent?: { name: string; href: string };
  beside?: ReactNode;
  lead?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, parent, beside, lead, actions, children }: PageProps): ReactElement {
  useEffect(() => {
    document.title = `${title} · Casebridge console`;
  }, [title]);
  return (
    <>
      <div className="page-head">
        <div>
          {parent && (
            <Link className="parent" href={parent.href}>
              <Icon name="left" />
              {parent.name}
            </Link>
          )}
          <div className="page-title">
            <h1>{title}</h1>
            {beside}
          </div>
          {lead && <p className="muted">{lead}</p>}
        </div>
        <div className="actions">{actions}</div>
      </div>
      {children}
    </>
  );
}

export function Card({
  title,
  tools,
  children,
}: {
  title: string;
  tools?: ReactNode;
  children: ReactNode;
}): ReactElement {
  const id = useId();
  return (
    <section className="card" aria-labelledby={id}>
      <div className="card-head">
        <h2 id={id}>{title}</h2>
        <div className="actions">{tools}</div>
      </div>
      {children}
    </section>
  );
}

export function Empty({
  icon,
  title,
  children,
}: {
  icon: IconName;
  title: string;
  children?: ReactNode;
}): ReactElement {
  return (
    <div className="empty" data-icon={icon}>
      <Icon name={icon} />
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  );
}

export interface Asked<Data> {
  data: Data | undefined;
  error: unknown;
}

/** An answer once it is here. When a later poll fails, the last answer stays, and the frame says that it is old. */
export function Loaded<Data>({ query, children }: { query: Asked<Data>; children(data: Data): ReactNode }): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (query.error instanceof Error) return <Note tone="error">{query.error.message}</Note>;
  return <div className="loading" role="status" aria-label="Loading" />;
}

interface SegmentsProps<Value> {
  label: string;
  options: [Value, string][];
  value: Value;
  onChange(value: Value): void;
}

export function Segments<Value>({ label, options, value, onChange }: SegmentsProps<Value>): ReactElement {
  return (
    <fieldset className="segments" aria-label={label}>
      {options.map(([option, text]) => (
        <button key={text} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}

export function Figure({ name, value, tone }: { name: string; value: ReactNode; tone?: string | false }): ReactElement {
  return (
    <div className={tone || undefined}>
      <dt>{name}</dt>
      <dd>{value}</dd>
    </div>
  );
}
