import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { useRights } from './auth/permissions';
import { ChangePassword, SignIn } from './auth/sign-in';
import { useIdleLock } from './auth/session';
import { useConnection } from './api/connection';
import { type Shop, ShopContext, useShop, useShopQuery } from './api/app-context';
import { CalendarReport } from './day/calendar-report';
import { Journal } from './day/journal';
import { StoreDay } from './day/store-day';
import { FindReceipt } from './lane/find-receipt';
import { LaneScreen } from './lane/lane-screen';
import { AllLanes } from './overview/lanes-overview';
import { Header } from './layout/header';
import { More } from './layout/more-menu';
import { Loaded, Notice } from './layout/primitives';
import { NewLanes } from './settings/new-lanes';
import { Rates } from './settings/rates';
import { StoreSettings } from './settings/store-settings';
import { ClosingScreen } from './cash-report/closing-screen';
import { Events } from './staff/events';
import { Staff } from './staff/staff';
import { common } from './i18n/common';
import { today } from './i18n/format';

export function App(): ReactNode {
  const { locked, credential: kept } = useConnection();
  useIdleLock(kept?.key);
  // Nothing that one person has read or typed is left on the screen for the next.
  return locked ? (
    <Frame>
      <SignIn />
    </Frame>
  ) : (
    <Office key={kept?.key} />
  );
}

function Frame({ shop, children }: { shop?: Shop; children: ReactNode }): ReactNode {
  const { lost } = useConnection();
  return (
    <>
      <Header shop={shop} />
      <main>
        {lost && (
          <Notice tone="bad">
            <strong>{common.noAnswer}</strong> {common.outOfDate}
          </Notice>
        )}
        {children}
      </main>
    </>
  );
}

function Office(): ReactNode {
  const query = useShopQuery();
  return (
    <Frame shop={query.data}>
      <Loaded query={query}>
        {(shop) => (
          <ShopContext value={shop}>
            <Screens key={shop.store?.id} />
          </ShopContext>
        )}
      </Loaded>
    </Frame>
  );
}

function asDate(text = ''): string | undefined {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) ? text : undefined;
}

function Screens(): ReactNode {
  const { manage, allStores, readEvents } = useRights();
  const { timeZone } = useShop();
  return (
    <Switch>
      <Route path="/lanes/:id" nest>
        {({ id }) => <LaneScreen key={id} id={id} />}
      </Route>
      <Route path="/day/:day?">{({ day }) => <StoreDay day={asDate(day)} />}</Route>
      <Route path="/closings/:machine/:number">
        {(path) => (
          <ClosingScreen
            key={`${path.machine} ${path.number}`}
            machine={path.machine}
            number={Number(path.number)}
          />
        )}
      </Route>
      <Route path="/more/:news?">{({ news }) => <More news={news} />}</Route>
      <Route path="/find" component={FindReceipt} />
      <Route path="/journal" component={Journal} />
      <Route path="/report/:date?">
        {({ date }) => <CalendarReport date={asDate(date) ?? today(timeZone)} />}
      </Route>
      <Route path="/rates" component={Rates} />
      <Route path="/password" component={ChangePassword} />
      {readEvents && <Route path="/events" component={Events} />}
      {manage && <Route path="/staff" component={Staff} />}
      {manage && <Route path="/stores" component={StoreSettings} />}
      {manage && (
        <Route path="/new-lanes">
          <NewLanes withStore={false} />
        </Route>
      )}
      {manage && allStores && (
        <Route path="/new-store">
          <NewLanes withStore />
        </Route>
      )}
      <Route component={AllLanes} />
    </Switch>
  );
}
