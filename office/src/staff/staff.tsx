import { type ReactNode, useState } from 'react';
import { useAppData } from '../api/app-context';
import type { Person } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { useStaff } from '../auth/use-staff';
import { sortByName } from '../i18n/format';
import { Badge, PageTitle, QueryResult } from '../layout/primitives';
import { messages } from './messages';
import { describeStores, PersonForm } from './person-form';

export function Staff(): ReactNode {
  const { stores } = useAppData();
  const { hasAllStores } = usePermissions();
  const query = useStaff();
  const [editing, setEditing] = useState<Person | 'new'>();
  if (editing)
    return (
      <PersonForm
        person={editing === 'new' ? undefined : editing}
        onBack={() => setEditing(undefined)}
      />
    );
  const mayEdit = (person: Person): boolean =>
    hasAllStores ||
    (person.role === 'clerk' &&
      !!person.stores?.every((id) => stores.some((store) => store.id === id)));
  return (
    <section className="card medium">
      <div className="heading">
        <PageTitle>{messages.staff}</PageTitle>
        <button className="primary" onClick={() => setEditing('new')}>
          {messages.add}
        </button>
      </div>
      <QueryResult query={query}>
        {(staff) =>
          staff.length === 0 ? (
            <p className="muted">{messages.nobody}</p>
          ) : (
            <ul className="rows">
              {sortByName(staff).map((person) => (
                <li key={person.id}>
                  <div>
                    <strong>{person.name}</strong>{' '}
                    {person.disabled && <Badge tone="warn">{messages.disabled}</Badge>}
                    <p className="muted">
                      {[person.id, messages[person.role], describeStores(person, stores)].join(
                        ' · ',
                      )}
                    </p>
                  </div>
                  {mayEdit(person) && (
                    <button
                      aria-label={messages.editOne(person.name)}
                      onClick={() => setEditing(person)}
                    >
                      {messages.edit}
                    </button>
                  )}
                </li>
              ))}
            </ul>
          )
        }
      </QueryResult>
    </section>
  );
}
