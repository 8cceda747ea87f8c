import { Note } from '@casebridge/ui';
import { useMutation } from '@tanstack/react-query';
import { type FormEvent, type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { ApiError } from '../../base/api.ts';
import { type Field, readEdits, type Texts, toText } from '../../model/profile-fields.ts';

export interface ProfileForm {
  edits: Texts;
  problems: Texts;
  error: Error | null;
  isBusy: boolean;
  textOf(field: Field): string;
  edit(field: Field, text: string): void;
  reset(): void;
  submit(event: FormEvent): void;
}

/** Edits lie over `stored`, which may change underneath them. Only they are handed to `save`. */
export function useProfileForm(
  fields: Field[],
  stored: Record<string, unknown>,
  save: (values: Record<string, unknown>) => Promise<unknown>,
): ProfileForm {
  const [edits, setEdits] = useState<Texts>({});
  const action = useMutation({
    async mutationFn() {
      const { values, problems } = readEdits(fields, edits);
      const details = Object.entries(problems).map(([field, message]) => ({ field, message }));
      if (details.length > 0) throw new ApiError(400, { details });
      await save(values);
    },
    onSuccess: () => setEdits({}),
  });
  const { error } = action;
  useEffect(() => {
    if (error) document.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [error]);

  const details = error instanceof ApiError ? error.details : [];
  const storedText = (field: Field): string =>
    toText(field, field.name in stored ? stored[field.name] : field.fallback);
  return {
    edits,
    error,
    problems: Object.fromEntries(details.map(({ field, message }) => [field.replace(/[.[].*/, ''), message])),
    isBusy: action.isPending,
    textOf: (field) => edits[field.name] ?? storedText(field),
    edit: (field, text) =>
      setEdits(({ [field.name]: _earlier, ...rest }) =>
        text === storedText(field) ? rest : { ...rest, [field.name]: text },
      ),
    reset() {
      setEdits({});
      action.reset();
    },
    submit(event) {
      event.preventDefault();
      action.mutate();
    },
  };
}

function Control({ field, form }: { field: Field; form: ProfileForm }): ReactElement {
  const { name, control, options } = field;
  const text = form.textOf(field);
  const set = (next: string): void => form.edit(field, next);
  const named = { id: name, 'aria-describedby': `${name}-about`, 'aria-invalid': name in form.problems };
  const typed = { ...named, value: text, onChange: ({ target }: { target: { value: string } }) => set(target.value) };
  const free = { ...typed, spellCheck: false, autoComplete: 'off' };
  switch (control) {
    case 'switch':
      return (
        <input
          {...named}
          type="checkbox"
          className="switch"
          checked={text === 'true'}
          onChange={({ target }) => set(String(target.checked))}
        />
      );
    case 'choice':
      return (
        <select {...typed}>
          {(field.fallback ? options : ['', ...options]).map((option) => (
            <option key={option}>{option}</option>
          ))}
        </select>
      );
    case 'choices': {
      const chosen = text.split('\n');
      const toggle = (toggled: string): void =>
        set(options.filter((option) => chosen.includes(option) !== (option === toggled)).join('\n'));
      return (
        <fieldset className="choices" aria-label={field.label}>
          {options.map((option) => (
            <label key={option}>
              <input type="checkbox" checked={chosen.includes(option)} onChange={() => toggle(option)} />
              {option}
            </label>
          ))}
        </fieldset>
      );
    }
    case 'lines':
    case 'json':
    case 'longText':
      return (
        <textarea {...free} className={control} placeholder={control === 'lines' ? 'One on each line' : undefined} />
      );
    default:
      return (
        <input
          {...free}
          className={control}
          type={field.isSecret ? 'password' : 'text'}
          autoComplete={field.isSecret ? 'new-password' : 'off'}
          required={field.isRequired}
          placeholder={toText(field, field.fallback)}
        />
      );
  }
}

/** The API marks names and values with backticks. */
export function Prose({ text }: { text: string }): ReactNode {
  return [...text.split('`').entries()].map(([place, part]) => (place % 2 ? <code key={place}>{part}</code> : part));
}

export function FieldRow({
  field,
  form,
  children,
}: {
  field: Field;
  form: ProfileForm;
  children?: ReactNode;
}): ReactElement {
  const { name, label, description } = field;
  const problem = form.problems[name];
  return (
    <div className="field-row" data-edited={name in form.edits}>
      <div>
        <label htmlFor={name}>{label}</label> <code className="muted">{name}</code>
        <small id={`${name}-about`}>
          <Prose text={description} />
        </small>
      </div>
      <div>
        <Control field={field} form={form} />
        {problem && <span className="field-error">{`${label} ${problem}`}</span>}
        {children}
      </div>
    </div>
  );
}

export function SaveBar({ form, children }: { form: ProfileForm; children: ReactNode }): ReactElement {
  return (
    <div className="save-bar">
      {form.error && <Note tone="error">{form.error.message}</Note>}
      <div className="actions">{children}</div>
    </div>
  );
}
