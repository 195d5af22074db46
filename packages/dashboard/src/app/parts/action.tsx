import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { refresh } from '../live';
import { useSession } from '../session';

interface Props {
  label: string;
  look?: 'primary' | 'danger';
  /** With a question, a dialog asks first. It shows the children, and `act` gets the values of their inputs. */
  question?: string;
  /** The dialog's own button, if not `label`. */
  verb?: string;
  children?: ComponentChildren;
  /** Resolves to what to tell the operator. */
  act(form: FormData): Promise<string>;
}

/** A button that changes something. Read-only mode has none. */
export function Action({ label, look, question, verb = label, children, act }: Props): VNode | null {
  const { status, announce } = useSession();
  const [asking, setAsking] = useState(false);
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState('');
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    if (asking) dialog.current?.showModal();
    setProblem('');
  }, [asking]);
  if (status.readOnly) return null;

  const perform = async (form?: HTMLFormElement): Promise<void> => {
    if (busy) return;
    setBusy(true);
    try {
      announce(await act(new FormData(form)));
      dialog.current?.close();
    } catch (error) {
      if (dialog.current) setProblem((error as Error).message);
      else announce((error as Error).message, true);
    }
    setBusy(false);
    refresh();
  };

  const clicked = ({ detail }: MouseEvent): void => {
    // By the second click of a double click, the button may have become its own opposite.
    if (detail > 1) return;
    if (question) setAsking(true);
    else void perform();
  };

  return (
    <>
      <button type="button" class={look} aria-disabled={busy} onClick={clicked}>
        {label}
      </button>
      {asking && (
        <dialog ref={dialog} aria-label={question} onClose={() => setAsking(false)}>
          <form
            onSubmit={(event) => {
              event.preventDefault();
              void perform(event.currentTarget);
            }}
          >
            <h2>{question}</h2>
            {children}
            <p role="alert" class="bad">
              {problem}
            </p>
            <div class="actions">
              <button type="button" onClick={() => dialog.current?.close()}>
                Back
              </button>
              <button type="submit" class={look === 'danger' ? 'primary danger' : 'primary'} aria-disabled={busy}>
                {verb}
              </button>
            </div>
          </form>
        </dialog>
      )}
    </>
  );
}
