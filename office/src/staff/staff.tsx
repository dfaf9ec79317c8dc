import { type ReactNode, useState } from 'react';
import { useRights } from '../auth/permissions';
import { useStaff } from '../auth/use-staff';
import type { Person } from '../api/client';
import { useShop } from '../api/app-context';
import { Badge, Loaded, Title } from '../layout/primitives';
import { byName } from '../i18n/format';
import { PersonForm } from './person-form';
import { words } from './messages';

export function Staff(): ReactNode {
  const { stores } = useShop();
  const { allStores } = useRights();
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
    allStores ||
    (person.role === 'clerk' &&
      !!person.stores?.every((id) => stores.some((store) => store.id === id)));
  const storesOf = (person: Person): string =>
    person.stores?.map((id) => stores.find((store) => store.id === id)?.name ?? id).join(', ') ??
    words.everyStore;
  return (
    <section className="card sheet">
      <div className="heading">
        <Title>{words.staff}</Title>
        <button className="primary" onClick={() => setEditing('new')}>
          {words.add}
        </button>
      </div>
      <Loaded query={query}>
        {(staff) =>
          staff.length === 0 ? (
            <p className="muted">{words.nobody}</p>
          ) : (
            <ul className="rows">
              {byName(staff).map((person) => (
                <li key={person.id}>
                  <div>
                    <strong>{person.name}</strong>{' '}
                    {person.disabled && <Badge tone="warn">{words.disabled}</Badge>}
                    <p className="muted">
                      {[person.id, words[person.role], storesOf(person)].join(' · ')}
                    </p>
                  </div>
                  {mayEdit(person) && (
                    <button
                      aria-label={words.editOne(person.name)}
                      onClick={() => setEditing(person)}
                    >
                      {words.edit}
                    </button>
                  )}
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </section>
  );
}
