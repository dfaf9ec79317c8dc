import type { ReactNode } from 'react';
import { Link, Route, Switch, useLocation } from 'wouter';
import { KeyPrompt } from './access/key-prompt';
import { forgetKey, hasKey, useConnection } from './api/connection';
import { DayReport } from './closing/day-report';
import { Loaded, Notice } from './layout/notice';
import { ShopContext, useShopQuery } from './api/shop';
import icon from './icon.svg';
import { LaneScreen } from './lane/lane-screen';
import { AllLanes } from './lanes/all-lanes';
import { NewLane } from './settings/new-lane';
import { Rates } from './settings/rates';

export function App(): ReactNode {
  const { lost, needsKey } = useConnection();
  const [location] = useLocation();
  const section = ['/report', '/rates'].find((path) => location.startsWith(path)) ?? '/';
  return (
    <>
      <header className="top">
        <span className="brand">
          <img src={icon} alt="" width={26} height={26} /> Cash office
        </span>
        {!needsKey && (
          <nav aria-label="Main">
            {[
              ['/', 'Lanes'],
              ['/report', 'Day report'],
              ['/rates', 'Rates'],
            ].map(([path, label]) => (
              <Link key={path} href={path!} aria-current={path === section ? 'page' : undefined}>
                {label}
              </Link>
            ))}
            {hasKey() && (
              <button className="quiet" onClick={forgetKey}>
                Lock
              </button>
            )}
          </nav>
        )}
      </header>
      <main>
        {lost && (
          <Notice tone="bad">
            <strong>The service does not answer.</strong> What you see may be out of date. The page
            keeps trying.
          </Notice>
        )}
        {needsKey ? <KeyPrompt /> : <Screens />}
      </main>
    </>
  );
}

function Screens(): ReactNode {
  return (
    <Loaded query={useShopQuery()}>
      {(shop) => (
        <ShopContext value={shop}>
          <Switch>
            <Route path="/lanes/:id" nest>
              {({ id }) => <LaneScreen key={id} id={id} />}
            </Route>
            <Route path="/new-lane" component={NewLane} />
            <Route path="/report" component={DayReport} />
            <Route path="/rates" component={Rates} />
            <Route component={AllLanes} />
          </Switch>
        </ShopContext>
      )}
    </Loaded>
  );
}
