import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Redirect, Route, Switch } from 'wouter';
import { AppContext, type AppData, useAppData, useAppDataQuery } from './api/app-context';
import { api, unwrap } from './api/client';
import { useConnection } from './api/connection';
import { usePermissions } from './auth/permissions';
import { useIdleLock } from './auth/session';
import { ChangePassword, SignIn } from './auth/sign-in';
import { ClosingScreen } from './cash-report/closing-screen';
import { CalendarReport } from './day/calendar-report';
import { StoreDay } from './day/store-day';
import { StoreSheet } from './day/store-sheet';
import { common } from './i18n/common';
import { today } from './i18n/format';
import { FindReceipt } from './lane/find-receipt';
import { LaneScreen } from './lane/lane-screen';
import { Header } from './layout/header';
import { MoreMenu } from './layout/more-menu';
import { Notice, QueryResult } from './layout/primitives';
import { LanesOverview } from './overview/lanes-overview';
import { NewLanes } from './settings/new-lanes';
import { Rates } from './settings/rates';
import { StoreSettings } from './settings/store-settings';
import { Events } from './staff/events';
import { Staff } from './staff/staff';

export function App(): ReactNode {
  const { isLocked, credential } = useConnection();
  useIdleLock(credential?.key);
  // The `key` remounts the screens, so that the next user sees nothing of the previous one's.
  return isLocked ? (
    <Layout>
      <SignIn />
    </Layout>
  ) : (
    <Office key={credential?.key} />
  );
}

function Layout({ app, children }: { app?: AppData; children: ReactNode }): ReactNode {
  const { isOffline } = useConnection();
  // Not every screen polls, and only a request can show that the service is back.
  useQuery({
    queryKey: ['ready'],
    queryFn: () => unwrap(api.GET('/health/ready')),
    enabled: isOffline,
  });
  return (
    <>
      <Header app={app} />
      <main>
        {isOffline && (
          <Notice tone="bad">
            <strong>{common.noResponse}</strong> {common.outOfDate}
          </Notice>
        )}
        {children}
      </main>
    </>
  );
}

function Office(): ReactNode {
  const query = useAppDataQuery();
  return (
    <Layout app={query.data}>
      <QueryResult query={query}>
        {(app) => (
          <AppContext value={app}>
            <Screens key={app.store?.id} />
          </AppContext>
        )}
      </QueryResult>
    </Layout>
  );
}

function parseDate(text = ''): string | undefined {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) ? text : undefined;
}

function Screens(): ReactNode {
  const { canManage, hasAllStores, canReadEvents } = usePermissions();
  const { timeZone } = useAppData();
  return (
    <Switch>
      <Route path="/lanes/:id" nest>
        {({ id }) => <LaneScreen key={id} id={id} />}
      </Route>
      <Route path="/day/:day?">{({ day }) => <StoreDay day={parseDate(day)} />}</Route>
      <Route path="/closings/:machine/:number">
        {(path) => (
          <ClosingScreen
            key={`${path.machine} ${path.number}`}
            machine={path.machine}
            number={Number(path.number)}
          />
        )}
      </Route>
      <Route path="/more/:flash?">{({ flash }) => <MoreMenu flash={flash} />}</Route>
      <Route path="/find" component={FindReceipt} />
      <Route path="/sheet/:period?">
        {({ period = '' }) => (
          <StoreSheet
            period={parseDate(period) ?? (parseDate(`${period}-01`) ?? today(timeZone)).slice(0, 7)}
          />
        )}
      </Route>
      <Route path="/journal">
        <Redirect to="/sheet" replace />
      </Route>
      <Route path="/report/:date?">
        {({ date }) => <CalendarReport date={parseDate(date) ?? today(timeZone)} />}
      </Route>
      <Route path="/rates" component={Rates} />
      <Route path="/password" component={ChangePassword} />
      {canReadEvents && <Route path="/events" component={Events} />}
      {canManage && <Route path="/staff" component={Staff} />}
      {canManage && <Route path="/stores" component={StoreSettings} />}
      {canManage && (
        <Route path="/new-lanes">
          <NewLanes key="lanes" withStore={false} />
        </Route>
      )}
      {canManage && hasAllStores && (
        <Route path="/new-store">
          <NewLanes key="store" withStore />
        </Route>
      )}
      <Route component={LanesOverview} />
    </Switch>
  );
}
