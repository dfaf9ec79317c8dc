SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.closings (
    machine_id text NOT NULL,
    number bigint NOT NULL,
    store_id text,
    day text NOT NULL,
    at_ms bigint NOT NULL,
    first_sequence bigint NOT NULL,
    last_sequence bigint NOT NULL,
    needs_approval integer NOT NULL,
    figures text NOT NULL,
    seal_version integer NOT NULL,
    previous_seal text,
    seal text NOT NULL,
    approved_by text,
    approved_at_ms bigint,
    approval_note text
);
CREATE TABLE public.entry_details (
    machine_id text NOT NULL,
    sequence bigint NOT NULL,
    cashbox_in text NOT NULL,
    cashbox_out text NOT NULL,
    currency text,
    owed bigint NOT NULL,
    refers_to bigint,
    basis text,
    note text,
    figures text,
    counted_currency text,
    occurred_at_ms bigint,
    late_by_ms bigint,
    counted_place text,
    receipt text,
    refund_of text,
    service_rate bigint
);
CREATE TABLE public.entry_links (
    machine_id text NOT NULL,
    sequence bigint NOT NULL,
    reverses bigint,
    offsets bigint,
    counterpart_machine text,
    counterpart_sequence bigint,
    ends_closing bigint
);
CREATE TABLE public.events (
    id integer NOT NULL,
    at_ms bigint NOT NULL,
    made_by text,
    kind text NOT NULL,
    subject text NOT NULL,
    state_before text,
    state_after text
);
CREATE SEQUENCE public.events_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.events_id_seq OWNED BY public.events.id;
CREATE TABLE public.feed_spans (
    first_position bigint NOT NULL,
    machine_id text NOT NULL,
    first_sequence bigint NOT NULL,
    last_sequence bigint NOT NULL
);
CREATE TABLE public.lane_statuses (
    machine_id text NOT NULL,
    at_ms bigint NOT NULL,
    waiting integer NOT NULL,
    unpayable text NOT NULL,
    cashbox text NOT NULL
);
CREATE TABLE public.ledger_entries (
    machine_id text NOT NULL,
    sequence bigint NOT NULL,
    at_ms bigint NOT NULL,
    kind text NOT NULL,
    pieces_in text NOT NULL,
    pieces_out text NOT NULL,
    balances text NOT NULL,
    idempotency_key text,
    request text,
    reply text,
    booked_by text,
    stacked_by_device integer
);
CREATE TABLE public.machines (
    id text NOT NULL,
    name text,
    cashbox_only text DEFAULT '{}'::text NOT NULL,
    max_change_pieces integer,
    key_hash text,
    last_sequence bigint DEFAULT 0 NOT NULL,
    last_entry_at_ms bigint DEFAULT 0 NOT NULL,
    capacity text DEFAULT '{}'::text NOT NULL,
    max_payout text DEFAULT '{}'::text NOT NULL,
    store_id text,
    is_safe integer DEFAULT 0 NOT NULL,
    is_retired integer DEFAULT 0 NOT NULL,
    joined_after_sequence bigint,
    last_recount_sequence bigint DEFAULT 0 NOT NULL,
    recounts_known_up_to bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);
CREATE SEQUENCE public.migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.migrations_id_seq OWNED BY public.migrations.id;
CREATE TABLE public.offset_sums (
    machine_id text NOT NULL,
    sequence bigint NOT NULL,
    summed_up_to bigint NOT NULL,
    pieces_in text NOT NULL,
    pieces_out text NOT NULL,
    cashbox_in text NOT NULL,
    cashbox_out text NOT NULL
);
CREATE TABLE public.open_differences (
    machine_id text NOT NULL,
    sequence bigint NOT NULL,
    owed bigint NOT NULL
);
CREATE TABLE public.rates (
    default_currency text NOT NULL,
    currency text NOT NULL,
    rate bigint NOT NULL,
    set_at_ms bigint
);
CREATE TABLE public.receipt_lines (
    machine_id text NOT NULL,
    sequence bigint NOT NULL,
    receipt_key text NOT NULL,
    at_ms bigint NOT NULL,
    currency text NOT NULL,
    paid bigint NOT NULL,
    refunded bigint NOT NULL
);
CREATE TABLE public.sales (
    machine_id text NOT NULL,
    sequence bigint NOT NULL,
    currency text NOT NULL,
    rate bigint NOT NULL,
    paid bigint NOT NULL,
    price bigint NOT NULL,
    price_currency text NOT NULL,
    change_total bigint NOT NULL
);
CREATE TABLE public.sessions (
    token_hash text NOT NULL,
    staff_id text NOT NULL,
    began_at_ms bigint NOT NULL,
    expires_at_ms bigint NOT NULL
);
CREATE TABLE public.sign_in_failures (
    id_hash text NOT NULL,
    is_known integer NOT NULL,
    failures integer NOT NULL,
    last_at_ms bigint NOT NULL,
    noticed_at_ms bigint
);
CREATE TABLE public.staff (
    id text NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    stores text,
    is_disabled integer NOT NULL,
    password_hash text,
    password_expires_at_ms bigint,
    key_hash text
);
CREATE TABLE public.stock (
    machine_id text NOT NULL,
    currency text NOT NULL,
    denomination bigint NOT NULL,
    count integer NOT NULL,
    cashbox integer DEFAULT 0 NOT NULL,
    CONSTRAINT stock_count_not_negative CHECK ((count >= 0))
);
CREATE TABLE public.stores (
    id text NOT NULL,
    name text,
    tolerance text DEFAULT '{}'::text NOT NULL,
    safe_id text,
    packs text DEFAULT '{}'::text NOT NULL
);
ALTER TABLE ONLY public.events ALTER COLUMN id SET DEFAULT nextval('public.events_id_seq'::regclass);
ALTER TABLE ONLY public.migrations ALTER COLUMN id SET DEFAULT nextval('public.migrations_id_seq'::regclass);
INSERT INTO public.closings VALUES ('lane-2', 1, 'main-street', '2026-12-18', 1797588000000, 1, 29, 1, '{"by":"clerk-1","note":"este","timeZone":"UTC","names":{"machine":null,"store":"Fő utca","by":"The clerk-1"},"sales":15,"currencies":{"HUF":{"opening":"0","loaded":"6600000","inserted":"12700000","change":"2700000","withdrawn":"6500000","recounted":"-1000000","closing":"9100000","revenue":"10703000","rounding":"-24060","payouts":"0","owed":"100000","exchanged":"778940","surplus":"0","shortfall":"1000000","implied":"0","underpaid":"100000","overpaid":"0","repaid":"0","writtenOff":"100000","received":"6600000","sent":"6500000","refunds":"0"},"EUR":{"opening":"0","loaded":"0","inserted":"2000","change":"0","withdrawn":"2000","recounted":"0","closing":"0","revenue":"0","rounding":"0","payouts":"0","owed":"0","exchanged":"-2000","surplus":"0","shortfall":"0","implied":"0","underpaid":"0","overpaid":"0","repaid":"0","writtenOff":"0","received":"0","sent":"2000","refunds":"0"}},"exchanges":[{"currency":"EUR","inserted":"2000","paidCurrency":"HUF","paid":"778940","lowestRate":389470000,"highestRate":389470000}],"reversals":1,"counts":[{"place":"cashbox","currency":"EUR","expected":[[2000,1]],"counted":[[2000,1]]},{"place":"cashbox","currency":"HUF","expected":[[1000000,2]],"counted":[[1000000,1]]}],"takings":[["EUR",2000,1],["HUF",1000000,6]],"load":[["HUF",100000,5]],"stock":[["HUF",100000,17],["HUF",200000,12],["HUF",1000000,5]],"openDifferences":0,"currency":"HUF","discrepancy":"1100000","discrepancyRates":{},"serviceRates":{"EUR":389470000},"discrepancyOfDay":"1100000","overpaidOfDay":"0","explainedOfDay":"0","rateGainOfDay":"0","tolerance":500000,"days":[{"date":"2026-12-18","currency":"HUF","sales":15,"revenue":"10703000"}],"handedOver":false,"followsHandover":false,"wasBehind":false,"approvalReasons":["DISCREPANCY","REVERSAL"]}', 3, NULL, '7090a0c40e0da67ee90be66ff3d262e1324d4210ce59590f11ce6139df5b88e5', NULL, NULL, NULL);
INSERT INTO public.closings VALUES ('safe-1', 1, 'main-street', '2026-12-18', 1797588000000, 1, 11, 1, '{"by":"clerk-1","note":null,"timeZone":"UTC","names":{"machine":null,"store":"Fő utca","by":"The clerk-1"},"sales":0,"currencies":{"HUF":{"opening":"0","loaded":"31500000","inserted":"0","change":"0","withdrawn":"12600000","recounted":"0","closing":"18900000","revenue":"0","rounding":"0","payouts":"0","owed":"0","exchanged":"0","surplus":"0","shortfall":"0","implied":"0","underpaid":"0","overpaid":"0","repaid":"0","writtenOff":"0","received":"6500000","sent":"6600000","refunds":"0"},"EUR":{"opening":"0","loaded":"2000","inserted":"0","change":"0","withdrawn":"0","recounted":"0","closing":"2000","revenue":"0","rounding":"0","payouts":"0","owed":"0","exchanged":"0","surplus":"0","shortfall":"0","implied":"0","underpaid":"0","overpaid":"0","repaid":"0","writtenOff":"0","received":"2000","sent":"0","refunds":"0"}},"exchanges":[],"reversals":1,"counts":[],"takings":[],"load":[],"stock":[["EUR",2000,1],["HUF",100000,24],["HUF",200000,30],["HUF",500000,21]],"openDifferences":0,"currency":"HUF","discrepancy":"0","discrepancyRates":{},"serviceRates":{},"discrepancyOfDay":"0","overpaidOfDay":"0","explainedOfDay":"0","rateGainOfDay":"0","tolerance":500000,"days":[],"handedOver":false,"followsHandover":false,"wasBehind":false,"approvalReasons":["REVERSAL","CASH_TO_OUTSIDE"]}', 3, NULL, 'fc67f5dbf0aff2c6e672715458d7698bf86bded2a90c645d5a804714a8c77c9f', NULL, NULL, NULL);
INSERT INTO public.closings VALUES ('lane-2', 2, 'main-street', '2026-12-18', 1797588000000, 30, 30, 1, '{"by":"clerk-1","note":null,"timeZone":"UTC","names":{"machine":null,"store":"Fő utca","by":"The clerk-1"},"sales":0,"currencies":{"HUF":{"opening":"9100000","loaded":"0","inserted":"0","change":"0","withdrawn":"0","recounted":"0","closing":"9100000","revenue":"0","rounding":"0","payouts":"0","owed":"0","exchanged":"0","surplus":"0","shortfall":"0","implied":"0","underpaid":"0","overpaid":"0","repaid":"0","writtenOff":"0","received":"0","sent":"0","refunds":"0"}},"exchanges":[],"reversals":0,"counts":[],"takings":[],"load":[],"stock":[["HUF",100000,17],["HUF",200000,12],["HUF",1000000,5]],"openDifferences":0,"currency":"HUF","discrepancy":"0","discrepancyRates":{},"serviceRates":{},"discrepancyOfDay":"1100000","overpaidOfDay":"0","explainedOfDay":"0","rateGainOfDay":"0","tolerance":500000,"days":[],"handedOver":false,"followsHandover":false,"wasBehind":false,"approvalReasons":["DISCREPANCY"]}', 3, '7090a0c40e0da67ee90be66ff3d262e1324d4210ce59590f11ce6139df5b88e5', 'b9638e33a8e17c39db8e68d04366c3cfd98be27cc3641cedb2f34e6aedd51730', 'manager-1', 1797588000000, 'Counted again');
INSERT INTO public.closings VALUES ('default', 1, NULL, '2026-12-17', 1797588000000, 1, 45, 0, '{"by":"operator","note":null,"timeZone":"UTC","names":{"machine":null,"store":null,"by":null},"sales":37,"currencies":{"HUF":{"opening":"0","loaded":"76420000","inserted":"71500000","change":"23125000","withdrawn":"27000000","recounted":"-330000","closing":"97465000","revenue":"61636000","rounding":"-13000","payouts":"0","owed":"0","exchanged":"13248000","surplus":"0","shortfall":"330000","implied":"0","underpaid":"0","overpaid":"0","repaid":"0","writtenOff":"0","received":"0","sent":"0","refunds":"0"},"EUR":{"opening":"0","loaded":"0","inserted":"32000","change":"0","withdrawn":"10000","recounted":"0","closing":"22000","revenue":"0","rounding":"0","payouts":"0","owed":"0","exchanged":"-32000","surplus":"0","shortfall":"0","implied":"0","underpaid":"0","overpaid":"0","repaid":"0","writtenOff":"0","received":"0","sent":"0","refunds":"0"}},"exchanges":[{"currency":"EUR","inserted":"32000","paidCurrency":"HUF","paid":"13248000","lowestRate":414000000,"highestRate":414000000}],"reversals":0,"counts":[],"takings":[],"load":[],"stock":[["EUR",2000,1],["EUR",5000,2],["EUR",10000,1],["HUF",5000,3],["HUF",10000,13],["HUF",20000,6],["HUF",100000,11],["HUF",200000,8],["HUF",500000,9],["HUF",1000000,10],["HUF",2000000,25],["HUF",5000000,2],["HUF",10000000,2]],"openDifferences":0,"currency":"HUF","discrepancy":"330000","discrepancyRates":{},"serviceRates":{"EUR":414000000},"discrepancyOfDay":"330000","overpaidOfDay":"0","explainedOfDay":"0","rateGainOfDay":"0","tolerance":null,"days":[{"date":"2026-12-18","currency":"HUF","sales":37,"revenue":"61636000"}],"handedOver":false,"followsHandover":false,"wasBehind":false,"approvalReasons":[]}', 3, NULL, '117f411233b211bec012ca11b8975044444a3ffb3a7c0c1e93e79c90474f39a8', NULL, NULL, NULL);
INSERT INTO public.closings VALUES ('lane-1', 1, NULL, '2026-12-17', 1797588000000, 1, 141, 0, '{"by":"operator","note":null,"timeZone":"UTC","names":{"machine":"Főbejárat","store":null,"by":null},"sales":100,"currencies":{"HUF":{"opening":"0","loaded":"420310000","inserted":"191900000","change":"77760000","withdrawn":"152100000","recounted":"2715000","closing":"385065000","revenue":"157787000","rounding":"9280","payouts":"23003000","owed":"700000","exchanged":"21353280","surplus":"100000","shortfall":"17185000","implied":"19800000","underpaid":"1300000","overpaid":"300000","repaid":"300000","writtenOff":"800000","received":"0","sent":"0","refunds":"0"},"EUR":{"opening":"0","loaded":"0","inserted":"53000","change":"0","withdrawn":"10000","recounted":"0","closing":"43000","revenue":"0","rounding":"0","payouts":"0","owed":"0","exchanged":"-53000","surplus":"0","shortfall":"0","implied":"0","underpaid":"0","overpaid":"0","repaid":"0","writtenOff":"0","received":"0","sent":"0","refunds":"0"}},"exchanges":[{"currency":"EUR","inserted":"53000","paidCurrency":"HUF","paid":"21353280","lowestRate":389470000,"highestRate":414000000}],"reversals":0,"counts":[],"takings":[],"load":[],"stock":[["EUR",2000,4],["EUR",5000,7],["HUF",5000,55],["HUF",10000,125],["HUF",20000,142],["HUF",50000,50],["HUF",100000,54],["HUF",200000,174],["HUF",500000,36],["HUF",1000000,74],["HUF",2000000,108],["HUF",5000000,6]],"openDifferences":4,"currency":"HUF","discrepancy":"38085000","discrepancyRates":{},"serviceRates":{"EUR":414000000},"discrepancyOfDay":"38085000","overpaidOfDay":"300000","explainedOfDay":"0","rateGainOfDay":"0","tolerance":null,"days":[{"date":"2026-12-18","currency":"HUF","sales":100,"revenue":"157787000"}],"handedOver":false,"followsHandover":false,"wasBehind":false,"approvalReasons":[]}', 3, NULL, '553a16fc53514bc329a8963bc21b65e63bc2422a747984f09719235eeafc9d69', NULL, NULL, NULL);
INSERT INTO public.closings VALUES ('lane-4', 2, 'harbour', '2026-12-18', 1797588000000, 6, 19, 1, '{"by":"operator","note":null,"timeZone":"UTC","names":{"machine":null,"store":"Kikötő","by":null},"sales":4,"currencies":{"HUF":{"opening":"7500000","loaded":"0","inserted":"2700000","change":"1400000","withdrawn":"0","recounted":"-1000000","closing":"7800000","revenue":"2300000","rounding":"0","payouts":"300000","owed":"100000","exchanged":"800000","surplus":"0","shortfall":"0","implied":"-1000000","underpaid":"100000","overpaid":"0","repaid":"0","writtenOff":"0","received":"0","sent":"0","refunds":"0"},"EUR":{"opening":"2000","loaded":"0","inserted":"2000","change":"0","withdrawn":"0","recounted":"-2000","closing":"2000","revenue":"0","rounding":"0","payouts":"0","owed":"0","exchanged":"-2000","surplus":"0","shortfall":"0","implied":"-2000","underpaid":"0","overpaid":"0","repaid":"0","writtenOff":"0","received":"0","sent":"0","refunds":"0"}},"exchanges":[{"currency":"EUR","inserted":"2000","paidCurrency":"HUF","paid":"800000","lowestRate":400000000,"highestRate":400000000}],"reversals":0,"counts":[],"takings":[],"load":[],"stock":[["EUR",2000,1],["HUF",100000,15],["HUF",200000,14],["HUF",500000,1],["HUF",1000000,3]],"openDifferences":1,"currency":"HUF","discrepancy":"200000","discrepancyRates":{},"serviceRates":{"EUR":389470000},"discrepancyOfDay":"200000","overpaidOfDay":"0","explainedOfDay":"0","rateGainOfDay":"0","tolerance":200000,"days":[{"date":"2026-12-18","currency":"HUF","sales":4,"revenue":"2300000"}],"handedOver":true,"automatic":{"lastRequestedDay":"2026-12-17"},"followsHandover":false,"wasBehind":false,"approvalReasons":["HANDOVER"]}', 3, '6d4ed3bd2b040dcc8c881ee5c095dd64850aa75ee40f01bf94f98c778c1acda0', '4886e70152e9eb95210e8528c73b13561f03e537162a9dc5b56f11cd65e74543', NULL, NULL, NULL);
INSERT INTO public.closings VALUES ('safe-2', 1, 'harbour', '2026-12-17', 1797588000000, 1, 3, 0, '{"by":"operator","note":null,"timeZone":"UTC","names":{"machine":null,"store":"Kikötő","by":null},"sales":0,"currencies":{"HUF":{"opening":"0","loaded":"12000000","inserted":"0","change":"0","withdrawn":"6000000","recounted":"0","closing":"6000000","revenue":"0","rounding":"0","payouts":"0","owed":"0","exchanged":"0","surplus":"0","shortfall":"0","implied":"0","underpaid":"0","overpaid":"0","repaid":"0","writtenOff":"0","received":"0","sent":"6000000","refunds":"0"}},"exchanges":[],"reversals":0,"counts":[],"takings":[],"load":[],"stock":[["HUF",100000,20],["HUF",200000,20]],"openDifferences":0,"currency":"HUF","discrepancy":"0","discrepancyRates":{},"serviceRates":{},"discrepancyOfDay":"0","overpaidOfDay":"0","explainedOfDay":"0","rateGainOfDay":"0","tolerance":200000,"days":[],"handedOver":false,"followsHandover":false,"wasBehind":false,"approvalReasons":[]}', 3, NULL, 'd4b8f467dc0e2ca8de3885d7332ad52ca23eaca8d56d27b9c84b0a89b5d2a44d', NULL, NULL, NULL);
INSERT INTO public.closings VALUES ('lane-5', 1, 'station', '2026-12-18', 1797588000000, 1, 16, 1, '{"by":"operator","note":null,"timeZone":"UTC","names":{"machine":null,"store":"Állomás","by":null},"sales":4,"currencies":{"HUF":{"opening":"0","loaded":"9000000","inserted":"3200000","change":"2200000","withdrawn":"0","recounted":"-2000000","closing":"8000000","revenue":"6000000","rounding":"0","payouts":"800000","owed":"0","exchanged":"4200000","surplus":"0","shortfall":"0","implied":"-2000000","underpaid":"0","overpaid":"0","repaid":"0","writtenOff":"0","received":"9000000","sent":"0","refunds":"800000"},"EUR":{"opening":"0","loaded":"0","inserted":"10000","change":"0","withdrawn":"0","recounted":"0","closing":"10000","revenue":"0","rounding":"0","payouts":"0","owed":"0","exchanged":"-10000","surplus":"0","shortfall":"0","implied":"0","underpaid":"0","overpaid":"0","repaid":"0","writtenOff":"0","received":"0","sent":"0","refunds":"0"}},"exchanges":[{"currency":"EUR","inserted":"10000","paidCurrency":"HUF","paid":"4200000","lowestRate":420000000,"highestRate":420000000}],"reversals":2,"counts":[],"takings":[],"load":[],"stock":[["EUR",10000,1],["HUF",100000,26],["HUF",200000,22],["HUF",1000000,1]],"openDifferences":0,"currency":"HUF","discrepancy":"2000000","discrepancyRates":{},"serviceRates":{"EUR":389470000},"discrepancyOfDay":"2000000","overpaidOfDay":"0","explainedOfDay":"0","rateGainOfDay":"60000","tolerance":100000,"days":[{"date":"2026-12-18","currency":"HUF","sales":4,"revenue":"6000000"}],"handedOver":false,"followsHandover":false,"wasBehind":false,"approvalReasons":["DISCREPANCY","REVERSAL","REFUND"]}', 3, NULL, 'f21b73e262054e68c6f67917f83fb1f544a7c15b104102814306a1604127b8cb', NULL, NULL, NULL);
INSERT INTO public.closings VALUES ('lane-4', 1, 'harbour', '2026-12-17', 1797588000000, 1, 5, 1, '{"by":"operator","note":null,"timeZone":"UTC","names":{"machine":null,"store":"Kikötő","by":null},"sales":1,"currencies":{"HUF":{"opening":"0","loaded":"6000000","inserted":"1000000","change":"300000","withdrawn":"0","recounted":"800000","closing":"7500000","revenue":"700000","rounding":"0","payouts":"0","owed":"0","exchanged":"0","surplus":"1000000","shortfall":"200000","implied":"0","underpaid":"0","overpaid":"0","repaid":"0","writtenOff":"0","received":"6000000","sent":"0","refunds":"0"},"EUR":{"opening":"0","loaded":"0","inserted":"0","change":"0","withdrawn":"0","recounted":"2000","closing":"2000","revenue":"0","rounding":"0","payouts":"0","owed":"0","exchanged":"0","surplus":"2000","shortfall":"0","implied":"0","underpaid":"0","overpaid":"0","repaid":"0","writtenOff":"0","received":"0","sent":"0","refunds":"0"}},"exchanges":[],"reversals":0,"counts":[{"place":"recycler","currency":"HUF","expected":[[100000,19],[200000,19],[1000000,1]],"counted":[[100000,17],[200000,14],[1000000,2]]},{"place":"cashbox","currency":"EUR","expected":[],"counted":[[2000,1]]},{"place":"cashbox","currency":"HUF","expected":[],"counted":[[1000000,1]]}],"takings":[],"load":[],"stock":[["HUF",100000,17],["HUF",200000,14],["HUF",1000000,3],["EUR",2000,1]],"openDifferences":0,"currency":"HUF","discrepancy":"1628000","discrepancyRates":{"EUR":414000000},"serviceRates":{},"discrepancyOfDay":"1628000","overpaidOfDay":"0","explainedOfDay":"0","rateGainOfDay":"0","tolerance":200000,"days":[{"date":"2026-12-17","currency":"HUF","sales":1,"revenue":"700000"}],"handedOver":false,"followsHandover":false,"wasBehind":true,"approvalReasons":["DISCREPANCY"]}', 3, NULL, '6d4ed3bd2b040dcc8c881ee5c095dd64850aa75ee40f01bf94f98c778c1acda0', NULL, NULL, NULL);
INSERT INTO public.closings VALUES ('lane-4', 3, 'main-street', '2026-12-18', 1797588000000, 20, 21, 0, '{"by":"operator","note":null,"timeZone":"UTC","names":{"machine":null,"store":"Fő utca","by":null},"sales":1,"currencies":{"HUF":{"opening":"7800000","loaded":"0","inserted":"1000000","change":"300000","withdrawn":"0","recounted":"0","closing":"8500000","revenue":"700000","rounding":"0","payouts":"0","owed":"0","exchanged":"0","surplus":"0","shortfall":"0","implied":"0","underpaid":"0","overpaid":"0","repaid":"0","writtenOff":"0","received":"0","sent":"0","refunds":"0"},"EUR":{"opening":"2000","loaded":"0","inserted":"0","change":"0","withdrawn":"0","recounted":"0","closing":"2000","revenue":"0","rounding":"0","payouts":"0","owed":"0","exchanged":"0","surplus":"0","shortfall":"0","implied":"0","underpaid":"0","overpaid":"0","repaid":"0","writtenOff":"0","received":"0","sent":"0","refunds":"0"}},"exchanges":[],"reversals":0,"counts":[],"takings":[],"load":[],"stock":[["EUR",2000,1],["HUF",100000,14],["HUF",200000,13],["HUF",500000,1],["HUF",1000000,4]],"openDifferences":1,"currency":"HUF","discrepancy":"0","discrepancyRates":{},"serviceRates":{},"discrepancyOfDay":"0","overpaidOfDay":"0","explainedOfDay":"0","rateGainOfDay":"0","tolerance":500000,"days":[{"date":"2026-12-18","currency":"HUF","sales":1,"revenue":"700000"}],"handedOver":false,"followsHandover":true,"wasBehind":false,"approvalReasons":[]}', 3, '4886e70152e9eb95210e8528c73b13561f03e537162a9dc5b56f11cd65e74543', '0d1923b0d606a289277b96f7ef10683ec36e2f6a3bc41e6982672c9966bba1ff', NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('default', 43, '[]', '[]', 'HUF', 0, NULL, 'count', NULL, NULL, 'HUF', NULL, NULL, 'both', NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 94, '[]', '[]', 'HUF', 0, NULL, 'count', NULL, NULL, 'HUF', NULL, NULL, 'both', NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 96, '[]', '[]', NULL, 0, NULL, NULL, 'Győző', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 97, '[["HUF",100000,14],["HUF",500000,9],["HUF",1000000,9]]', '[]', NULL, 0, NULL, NULL, 'Győző', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 98, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 100, '[["HUF",500000,2]]', '[]', 'HUF', 0, NULL, NULL, NULL, '{"cancel":{"currency":"HUF","rate":1000000,"paid":1000000,"rounding":0}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 101, '[]', '[]', 'HUF', 0, NULL, NULL, 'deposit', '{"payout":{"amount":0,"rounding":0}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 102, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 103, '[]', '[]', 'HUF', 600000, 102, 'device', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 104, '[]', '[]', 'HUF', -100000, 102, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 105, '[]', '[]', 'HUF', 0, 102, NULL, 'written off', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 106, '[["HUF",500000,1]]', '[]', 'HUF', 100000, NULL, 'device', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 107, '[]', '[["HUF",100000,14],["HUF",500000,12],["HUF",1000000,11]]', NULL, 0, NULL, NULL, 'Győző', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 108, '[["HUF",100000,14],["HUF",500000,9],["HUF",1000000,9]]', '[]', NULL, 0, NULL, NULL, 'Győző', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 109, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 111, '[]', '[]', 'HUF', 0, NULL, NULL, NULL, '{"cancel":{"currency":"EUR","rate":389470000,"paid":778940,"rounding":-1060}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 112, '[]', '[]', 'HUF', 0, NULL, NULL, 'deposit', '{"payout":{"amount":1001000,"rounding":1000}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 113, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 114, '[]', '[]', 'HUF', 400000, 113, 'device', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 115, '[]', '[]', 'HUF', -100000, 113, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 116, '[]', '[]', 'HUF', 0, 113, NULL, 'written off', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 117, '[["HUF",500000,1]]', '[]', 'HUF', 0, NULL, 'device', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 118, '[]', '[["HUF",100000,14],["HUF",500000,10],["HUF",1000000,11]]', NULL, 0, NULL, NULL, 'Győző', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 119, '[["HUF",100000,13],["HUF",500000,9],["HUF",1000000,9]]', '[]', NULL, 0, NULL, NULL, 'Győző', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 120, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 122, '[["HUF",500000,2]]', '[]', 'HUF', 0, NULL, NULL, NULL, '{"cancel":{"currency":"HUF","rate":1000000,"paid":1000000,"rounding":0}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 123, '[]', '[]', 'HUF', 0, NULL, NULL, 'deposit', '{"payout":{"amount":2002000,"rounding":2000}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 124, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 125, '[]', '[]', 'HUF', 0, NULL, 'count', NULL, NULL, 'HUF', NULL, NULL, 'recycler', NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 126, '[]', '[]', 'HUF', 200000, 124, 'device', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 127, '[]', '[]', NULL, 0, NULL, NULL, 'Offsets the correction of entry 124: the recycler has been counted since.', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 128, '[]', '[]', 'HUF', -100000, 124, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 129, '[["HUF",500000,1]]', '[]', 'HUF', -100000, NULL, 'device', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 130, '[]', '[["HUF",100000,13],["HUF",500000,12],["HUF",1000000,11]]', NULL, 0, NULL, NULL, 'Győző', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 131, '[["HUF",100000,8],["HUF",500000,9],["HUF",1000000,9]]', '[]', NULL, 0, NULL, NULL, 'Győző', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 132, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 134, '[]', '[]', 'HUF', 0, NULL, NULL, NULL, '{"cancel":{"currency":"EUR","rate":389470000,"paid":778940,"rounding":-1060}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 135, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 136, '[]', '[]', 'HUF', 0, 135, 'device', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 137, '[["HUF",500000,1]]', '[]', 'HUF', -200000, NULL, 'device', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 138, '[]', '[]', NULL, 0, NULL, NULL, 'Paid out, though the books did not hold them.', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 139, '[]', '[]', 'HUF', 0, NULL, 'device', NULL, '{"payout":{"amount":20000000,"rounding":0}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 140, '[]', '[["HUF",100000,8],["HUF",500000,10],["HUF",1000000,8]]', NULL, 0, NULL, 'count', NULL, NULL, 'HUF', NULL, NULL, 'cashbox', NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-1', 1, '[["HUF",100000,50],["HUF",200000,50],["HUF",500000,20]]', '[]', NULL, 0, NULL, NULL, 'bag 17', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-1', 2, '[]', '[["HUF",100000,1]]', NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-2', 3, '[]', '[]', NULL, 0, NULL, NULL, 'Paid out, though the books did not hold them.', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-2', 4, '[]', '[]', 'HUF', 0, NULL, 'device', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-2', 5, '[]', '[]', 'HUF', 100000, 2, 'device', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-2', 6, '[]', '[]', NULL, 0, NULL, NULL, 'Offsets the correction of entry 2: entry 3 has accounted for these pieces.', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-1', 3, '[]', '[["HUF",100000,9]]', NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-2', 8, '[]', '[]', NULL, 0, NULL, NULL, 'wrong lane', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-1', 4, '[["HUF",100000,9]]', '[]', NULL, 0, NULL, NULL, 'wrong lane', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-1', 5, '[["HUF",500000,1]]', '[]', NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-1', 6, '[]', '[["HUF",100000,20],["HUF",200000,20]]', NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-2', 21, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-2', 22, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-2', 24, '[]', '[]', 'HUF', 0, 2, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-2', 25, '[]', '[]', NULL, 0, NULL, 'count', 'este', NULL, 'EUR', NULL, NULL, 'cashbox', NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-2', 26, '[]', '[["HUF",1000000,1]]', NULL, 0, NULL, 'count', 'este', NULL, 'HUF', NULL, NULL, 'cashbox', NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-2', 27, '[]', '[]', NULL, 0, NULL, NULL, 'este', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-2', 28, '[]', '[["HUF",1000000,1]]', NULL, 0, NULL, NULL, 'este', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-2', 29, '[]', '[]', NULL, 0, NULL, NULL, 'este', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-1', 7, '[["EUR",2000,1]]', '[]', NULL, 0, NULL, NULL, 'este', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-1', 8, '[["HUF",1000000,6]]', '[]', NULL, 0, NULL, NULL, 'este', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-1', 9, '[]', '[["HUF",100000,5]]', NULL, 0, NULL, NULL, 'este', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-1', 10, '[]', '[["HUF",1000000,6]]', NULL, 0, NULL, NULL, 'bag 18', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-2', 1, '[["HUF",100000,40],["HUF",200000,40]]', '[]', NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-2', 2, '[]', '[["HUF",100000,20],["HUF",200000,20]]', NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 2, '[]', '[]', 'HUF', 0, NULL, 'device', NULL, NULL, NULL, 1797501600000, 86400000, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 3, '[]', '[]', 'HUF', 0, NULL, 'count', NULL, NULL, 'HUF', NULL, NULL, 'recycler', NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 4, '[["EUR",2000,1]]', '[]', NULL, 0, NULL, 'count', NULL, NULL, 'EUR', NULL, NULL, 'cashbox', NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 5, '[["HUF",1000000,1]]', '[]', NULL, 0, NULL, 'count', NULL, NULL, 'HUF', NULL, NULL, 'cashbox', NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 6, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, 'device', NULL, NULL, NULL, 1797584400000, 3600000, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 7, '[]', '[]', NULL, 0, NULL, NULL, 'Offsets a late report: the recycler has been counted since.', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 8, '[]', '[["HUF",1000000,1]]', NULL, 0, NULL, NULL, 'Offsets a late report: the cashbox has been counted since.', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 9, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, 'device', NULL, NULL, NULL, 1797585000000, 3000000, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 10, '[]', '[]', NULL, 0, NULL, NULL, 'Offsets a late report: the recycler has been counted since.', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 11, '[]', '[["HUF",1000000,1]]', NULL, 0, NULL, NULL, 'Offsets a late report: the cashbox has been counted since.', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 12, '[]', '[]', 'HUF', 0, NULL, 'device', NULL, NULL, NULL, 1797585600000, 2400000, NULL, NULL, NULL, 389470000);
INSERT INTO public.entry_details VALUES ('lane-4', 13, '[]', '[]', NULL, 0, NULL, NULL, 'Offsets a late report: the recycler has been counted since.', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 14, '[]', '[]', NULL, 0, NULL, NULL, 'Offsets a late report: the cashbox has been counted since.', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 15, '[]', '[]', 'HUF', 0, NULL, 'device', NULL, '{"cancel":{"currency":"HUF","rate":1000000,"paid":200000,"rounding":0}}', NULL, 1797586200000, 1800000, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 16, '[]', '[]', 'HUF', 100000, NULL, 'device', NULL, '{"payout":{"amount":300000,"rounding":0}}', NULL, 1797586800000, 1200000, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 17, '[]', '[]', NULL, 0, NULL, NULL, 'Offsets a late report: the recycler has been counted since.', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-5', 4, '[]', '[]', NULL, 0, NULL, NULL, 'slip', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-5', 5, '[]', '[]', NULL, 0, NULL, NULL, 'slip', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-3', 5, '[["HUF",200000,5]]', '[]', NULL, 0, NULL, NULL, 'slip', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-3', 6, '[]', '[["HUF",100000,5]]', NULL, 0, NULL, NULL, 'slip', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-5', 6, '[]', '[]', 'HUF', 0, NULL, 'device', NULL, NULL, NULL, 1797587999000, 1000, NULL, 'Áll/0042', NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-5', 7, '[]', '[]', 'HUF', 0, NULL, 'device', NULL, NULL, NULL, 1797587999000, 1000, NULL, '43', NULL, 389470000);
INSERT INTO public.entry_details VALUES ('lane-5', 8, '[]', '[]', 'HUF', 0, NULL, NULL, NULL, '{"cancel":{"currency":"HUF","rate":1000000,"paid":200000,"rounding":0}}', NULL, NULL, NULL, NULL, 'Áll/0044', NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-5', 9, '[]', '[]', 'HUF', 0, NULL, NULL, NULL, '{"payout":{"amount":400000,"rounding":0}}', NULL, NULL, NULL, NULL, 'V-1', 'áll/0042', NULL);
INSERT INTO public.entry_details VALUES ('lane-5', 10, '[]', '[]', 'HUF', 0, NULL, 'device', NULL, '{"payout":{"amount":400000,"rounding":0}}', NULL, 1797587999000, 1000, NULL, 'V-1', 'áll/0042', NULL);
INSERT INTO public.entry_details VALUES ('lane-5', 11, '[]', '[]', NULL, 0, NULL, 'count', NULL, NULL, 'HUF', NULL, NULL, 'cashbox', NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-5', 12, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, 'device', NULL, NULL, NULL, 1797587999000, 1000, NULL, 'late-1', NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-5', 13, '[]', '[["HUF",1000000,1]]', NULL, 0, NULL, NULL, 'Offsets a late report: the cashbox has been counted since.', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-5', 14, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, 'device', NULL, NULL, NULL, 1797587999000, 1000, NULL, 'late-2', NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-5', 15, '[]', '[["HUF",1000000,1]]', NULL, 0, NULL, NULL, 'Offsets a late report: the cashbox has been counted since.', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-4', 20, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, 'device', NULL, NULL, NULL, 1797588000000, 0, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-3', 1, '[["HUF",100000,60],["HUF",200000,60]]', '[]', NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-3', 2, '[]', '[["HUF",100000,30],["HUF",200000,30]]', NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-3', 3, '[["HUF",100000,5]]', '[]', NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('safe-3', 4, '[]', '[["HUF",200000,5]]', NULL, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_links VALUES ('lane-1', 127, NULL, 125, NULL, NULL, NULL);
INSERT INTO public.entry_links VALUES ('lane-2', 1, NULL, NULL, 'safe-1', 2, NULL);
INSERT INTO public.entry_links VALUES ('safe-1', 2, NULL, NULL, 'lane-2', 1, NULL);
INSERT INTO public.entry_links VALUES ('lane-2', 6, NULL, 3, NULL, NULL, NULL);
INSERT INTO public.entry_links VALUES ('lane-2', 7, NULL, NULL, 'safe-1', 3, NULL);
INSERT INTO public.entry_links VALUES ('safe-1', 3, NULL, NULL, 'lane-2', 7, NULL);
INSERT INTO public.entry_links VALUES ('lane-2', 8, 7, NULL, 'safe-1', 4, NULL);
INSERT INTO public.entry_links VALUES ('safe-1', 4, 3, NULL, 'lane-2', 8, NULL);
INSERT INTO public.entry_links VALUES ('lane-2', 9, NULL, NULL, 'safe-1', 5, NULL);
INSERT INTO public.entry_links VALUES ('lane-2', 10, NULL, NULL, 'safe-1', 6, NULL);
INSERT INTO public.entry_links VALUES ('safe-1', 5, NULL, NULL, 'lane-2', 9, NULL);
INSERT INTO public.entry_links VALUES ('safe-1', 6, NULL, NULL, 'lane-2', 10, NULL);
INSERT INTO public.entry_links VALUES ('lane-2', 27, NULL, NULL, 'safe-1', 7, NULL);
INSERT INTO public.entry_links VALUES ('lane-2', 28, NULL, NULL, 'safe-1', 8, NULL);
INSERT INTO public.entry_links VALUES ('lane-2', 29, NULL, NULL, 'safe-1', 9, 1);
INSERT INTO public.entry_links VALUES ('safe-1', 7, NULL, NULL, 'lane-2', 27, NULL);
INSERT INTO public.entry_links VALUES ('safe-1', 8, NULL, NULL, 'lane-2', 28, NULL);
INSERT INTO public.entry_links VALUES ('safe-1', 9, NULL, NULL, 'lane-2', 29, NULL);
INSERT INTO public.entry_links VALUES ('lane-2', 30, NULL, NULL, NULL, NULL, 2);
INSERT INTO public.entry_links VALUES ('safe-1', 11, NULL, NULL, NULL, NULL, 1);
INSERT INTO public.entry_links VALUES ('default', 45, NULL, NULL, NULL, NULL, 1);
INSERT INTO public.entry_links VALUES ('lane-1', 141, NULL, NULL, NULL, NULL, 1);
INSERT INTO public.entry_links VALUES ('lane-4', 1, NULL, NULL, 'safe-2', 2, NULL);
INSERT INTO public.entry_links VALUES ('safe-2', 2, NULL, NULL, 'lane-4', 1, NULL);
INSERT INTO public.entry_links VALUES ('lane-4', 5, NULL, NULL, NULL, NULL, 1);
INSERT INTO public.entry_links VALUES ('lane-4', 7, NULL, 3, NULL, NULL, NULL);
INSERT INTO public.entry_links VALUES ('lane-4', 8, NULL, 5, NULL, NULL, NULL);
INSERT INTO public.entry_links VALUES ('lane-4', 10, NULL, 3, NULL, NULL, NULL);
INSERT INTO public.entry_links VALUES ('lane-4', 11, NULL, 5, NULL, NULL, NULL);
INSERT INTO public.entry_links VALUES ('lane-4', 13, NULL, 3, NULL, NULL, NULL);
INSERT INTO public.entry_links VALUES ('lane-4', 14, NULL, 4, NULL, NULL, NULL);
INSERT INTO public.entry_links VALUES ('lane-4', 17, NULL, 3, NULL, NULL, NULL);
INSERT INTO public.entry_links VALUES ('lane-4', 19, NULL, NULL, NULL, NULL, 2);
INSERT INTO public.entry_links VALUES ('lane-4', 21, NULL, NULL, NULL, NULL, 3);
INSERT INTO public.entry_links VALUES ('safe-2', 3, NULL, NULL, NULL, NULL, 1);
INSERT INTO public.entry_links VALUES ('lane-5', 1, NULL, NULL, 'safe-3', 2, NULL);
INSERT INTO public.entry_links VALUES ('safe-3', 2, NULL, NULL, 'lane-5', 1, NULL);
INSERT INTO public.entry_links VALUES ('lane-5', 2, NULL, NULL, 'safe-3', 3, NULL);
INSERT INTO public.entry_links VALUES ('lane-5', 3, NULL, NULL, 'safe-3', 4, NULL);
INSERT INTO public.entry_links VALUES ('safe-3', 3, NULL, NULL, 'lane-5', 2, NULL);
INSERT INTO public.entry_links VALUES ('safe-3', 4, NULL, NULL, 'lane-5', 3, NULL);
INSERT INTO public.entry_links VALUES ('lane-5', 4, 3, NULL, 'safe-3', 5, NULL);
INSERT INTO public.entry_links VALUES ('lane-5', 5, 2, NULL, 'safe-3', 6, NULL);
INSERT INTO public.entry_links VALUES ('safe-3', 5, 4, NULL, 'lane-5', 4, NULL);
INSERT INTO public.entry_links VALUES ('safe-3', 6, 3, NULL, 'lane-5', 5, NULL);
INSERT INTO public.entry_links VALUES ('lane-5', 13, NULL, 11, NULL, NULL, NULL);
INSERT INTO public.entry_links VALUES ('lane-5', 15, NULL, 11, NULL, NULL, NULL);
INSERT INTO public.entry_links VALUES ('lane-5', 16, NULL, NULL, NULL, NULL, 1);
INSERT INTO public.events VALUES (1, 1797588000000, 'operator', 'machine', 'lane-1', NULL, '{"name":"Főbejárat","cashboxOnly":[10000,20000],"maxChangePieces":9,"capacity":{},"maxPayout":null,"store":null,"safe":false,"retired":false}');
INSERT INTO public.events VALUES (2, 1797588000000, 'operator', 'key', 'lane-1', NULL, '{"state":"issued"}');
INSERT INTO public.events VALUES (3, 1797588000000, 'operator', 'machine', 'lane-1', '{"name":"Főbejárat","cashboxOnly":[10000,20000],"maxChangePieces":9,"capacity":{},"maxPayout":null,"store":null,"safe":false,"retired":false}', '{"name":"Főbejárat","cashboxOnly":[10000,20000],"maxChangePieces":9,"capacity":{"100":60,"500":12,"1000":12},"maxPayout":3000,"store":null,"safe":false,"retired":false}');
INSERT INTO public.events VALUES (4, 1797588000000, 'operator', 'rate', 'EUR', '{"rate":414,"stored":false,"defaultCurrency":"HUF"}', '{"rate":389.47,"stored":true,"defaultCurrency":"HUF"}');
INSERT INTO public.events VALUES (5, 1797588000000, 'operator', 'machine', 'safe-1', NULL, '{"name":null,"cashboxOnly":[],"maxChangePieces":null,"capacity":{},"maxPayout":null,"store":"main-street","safe":true,"retired":false}');
INSERT INTO public.events VALUES (6, 1797588000000, 'operator', 'store', 'main-street', NULL, '{"id":"main-street","name":"Fő utca","tolerance":500,"safe":"safe-1","packs":{}}');
INSERT INTO public.events VALUES (7, 1797588000000, 'operator', 'machine', 'lane-2', NULL, '{"name":null,"cashboxOnly":[],"maxChangePieces":null,"capacity":{"1000":10},"maxPayout":null,"store":"main-street","safe":false,"retired":false}');
INSERT INTO public.events VALUES (8, 1797588000000, 'operator', 'machine', 'lane-3', NULL, '{"name":null,"cashboxOnly":[],"maxChangePieces":null,"capacity":{},"maxPayout":null,"store":"main-street","safe":false,"retired":false}');
INSERT INTO public.events VALUES (9, 1797588000000, 'operator', 'machine', 'lane-3', '{"name":null,"cashboxOnly":[],"maxChangePieces":null,"capacity":{},"maxPayout":null,"store":"main-street","safe":false,"retired":false}', '{"name":null,"cashboxOnly":[],"maxChangePieces":null,"capacity":{},"maxPayout":null,"store":"main-street","safe":false,"retired":true}');
INSERT INTO public.events VALUES (10, 1797588000000, 'operator', 'staff', 'clerk-1', NULL, '{"id":"clerk-1","name":"The clerk-1","role":"clerk","stores":["main-street"],"disabled":false}');
INSERT INTO public.events VALUES (11, 1797588000000, 'operator', 'password', 'clerk-1', NULL, '{"state":"temporary"}');
INSERT INTO public.events VALUES (12, 1797588000000, 'clerk-1', 'password', 'clerk-1', '{"state":"replaced"}', '{"state":"chosen"}');
INSERT INTO public.events VALUES (13, 1797588000000, 'operator', 'staff', 'manager-1', NULL, '{"id":"manager-1","name":"The manager-1","role":"manager","stores":null,"disabled":false}');
INSERT INTO public.events VALUES (14, 1797588000000, 'operator', 'password', 'manager-1', NULL, '{"state":"temporary"}');
INSERT INTO public.events VALUES (15, 1797588000000, 'manager-1', 'password', 'manager-1', '{"state":"replaced"}', '{"state":"chosen"}');
INSERT INTO public.events VALUES (16, 1797588000000, 'operator', 'staff', 'leaver', NULL, '{"id":"leaver","name":"Left","role":"auditor","stores":null,"disabled":true}');
INSERT INTO public.events VALUES (17, 1797588000000, 'operator', 'machine', 'safe-2', NULL, '{"name":null,"cashboxOnly":[],"maxChangePieces":null,"capacity":{},"maxPayout":null,"store":"harbour","safe":true,"retired":false}');
INSERT INTO public.events VALUES (18, 1797588000000, 'operator', 'store', 'harbour', NULL, '{"id":"harbour","name":"Kikötő","tolerance":200,"safe":"safe-2","packs":{}}');
INSERT INTO public.events VALUES (19, 1797588000000, 'operator', 'machine', 'lane-4', NULL, '{"name":null,"cashboxOnly":[],"maxChangePieces":null,"capacity":{"1000":2},"maxPayout":900,"store":"harbour","safe":false,"retired":false}');
INSERT INTO public.events VALUES (20, 1797588000000, 'operator', 'machine', 'lane-4', '{"name":null,"cashboxOnly":[],"maxChangePieces":null,"capacity":{"1000":2},"maxPayout":900,"store":"harbour","safe":false,"retired":false}', '{"name":null,"cashboxOnly":[],"maxChangePieces":null,"capacity":{"1000":2},"maxPayout":900,"store":"main-street","safe":false,"retired":false}');
INSERT INTO public.events VALUES (21, 1797588000000, 'operator', 'store', 'harbour', '{"id":"harbour","name":"Kikötő","tolerance":200,"safe":"safe-2","packs":{}}', '{"id":"harbour","name":"Kikötő","tolerance":200,"safe":"safe-2","packs":{"100":20}}');
INSERT INTO public.events VALUES (22, 1797588000000, 'operator', 'machine', 'safe-3', NULL, '{"name":null,"cashboxOnly":[],"maxChangePieces":null,"capacity":{},"maxPayout":null,"store":"station","safe":true,"retired":false}');
INSERT INTO public.events VALUES (23, 1797588000000, 'operator', 'store', 'station', NULL, '{"id":"station","name":"Állomás","tolerance":100,"safe":"safe-3","packs":{}}');
INSERT INTO public.events VALUES (24, 1797588000000, 'operator', 'machine', 'lane-5', NULL, '{"name":null,"cashboxOnly":[],"maxChangePieces":null,"capacity":{},"maxPayout":null,"store":"station","safe":false,"retired":false}');
INSERT INTO public.events VALUES (25, 1797588000000, 'operator', 'staff', 'warehouse', NULL, '{"id":"warehouse","name":"Warehouse","role":"auditor","stores":null,"disabled":false}');
INSERT INTO public.events VALUES (26, 1797588000000, 'operator', 'key', 'warehouse', NULL, '{"state":"issued","role":"auditor"}');
INSERT INTO public.feed_spans VALUES (1, 'default', 1, 45);
INSERT INTO public.feed_spans VALUES (46, 'lane-1', 1, 141);
INSERT INTO public.feed_spans VALUES (187, 'lane-2', 1, 30);
INSERT INTO public.feed_spans VALUES (217, 'lane-4', 1, 21);
INSERT INTO public.feed_spans VALUES (238, 'lane-5', 1, 16);
INSERT INTO public.feed_spans VALUES (254, 'safe-1', 1, 11);
INSERT INTO public.feed_spans VALUES (265, 'safe-2', 1, 3);
INSERT INTO public.feed_spans VALUES (268, 'safe-3', 1, 6);
INSERT INTO public.lane_statuses VALUES ('lane-4', 1797588000000, 0, '[50000]', 'ok');
INSERT INTO public.ledger_entries VALUES ('default', 1, 1797588000000, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"HUF":38210000}', 'float', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":14,"10":14,"20":20,"50":14,"100":14,"200":20,"500":9,"1000":9,"2000":9}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 1, 1797588000000, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"HUF":38210000}', 'float', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":14,"10":14,"20":20,"50":14,"100":14,"200":20,"500":9,"1000":9,"2000":9}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 2, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",100000,1],["HUF",500000,1]]', '{"HUF":39580000}', 'receipt-0', 'sale HUF 2000000x1 for 1368000', '{"10":1,"20":1,"100":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 3, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",20000,1],["HUF",200000,3]]', '{"HUF":40960000}', 'receipt-1', 'sale HUF 2000000x1 for 1378000', '{"20":1,"200":3}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 4, 1797588000000, 'sale', '[["HUF",5000000,1]]', '[["HUF",5000,1],["HUF",200000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"HUF":44255000}', 'receipt-2', 'sale HUF 5000000x1 for 3296000', '{"5":1,"200":1,"500":1,"1000":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 5, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",50000,1]]', '{"HUF":44370000}', 'receipt-3', 'sale HUF 200000x1 for 114000', '{"5":1,"10":1,"20":1,"50":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 2, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",100000,1]]', '{"HUF":39080000}', NULL, 'sale HUF 1000000x1 for 872000', NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('default', 3, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,2],["HUF",100000,1],["HUF",200000,1]]', '{"HUF":39740000}', NULL, 'sale HUF 1000000x1 for 662000', NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 6, 1797588000000, 'sale', '[["HUF",10000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",500000,1]]', '{"HUF":53845000}', 'receipt-6', 'sale HUF 10000000x1 for 9473000', '{"5":1,"20":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 7, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",50000,1],["HUF",100000,1]]', '{"HUF":54150000}', 'receipt-7', 'sale HUF 500000x1 for 304000', '{"5":1,"20":2,"50":1,"100":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 8, 1797588000000, 'sale', '[["HUF",10000000,1]]', '[["HUF",5000,1],["HUF",20000,2]]', '{"HUF":64105000}', 'receipt-8', 'sale HUF 10000000x1 for 9957000', '{"5":1,"20":2}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 9, 1797588000000, 'sale', '[["EUR",5000,1]]', '[["HUF",50000,1]]', '{"HUF":64055000,"EUR":5000}', 'receipt-9', 'sale EUR 5000x1 for 2019000', '{"50":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 10, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":5000,"HUF":65320000}', 'receipt-10', 'sale HUF 2000000x1 for 1265000', '{"5":1,"10":1,"20":1,"200":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 11, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",50000,1],["HUF",200000,1]]', '{"EUR":5000,"HUF":65570000}', 'receipt-11', 'sale HUF 500000x1 for 252000', '{"50":1,"200":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 12, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,1],["HUF",200000,2]]', '{"EUR":5000,"HUF":66150000}', 'receipt-12', 'sale HUF 1000000x1 for 581000', '{"20":1,"200":2}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 13, 1797588000000, 'sale', '[["HUF",10000000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":5000,"HUF":75405000}', 'receipt-13', 'sale HUF 10000000x1 for 9253000', '{"5":1,"20":2,"200":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 4, 1797588000000, 'sale', '[["HUF",5000000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",200000,2],["HUF",1000000,1]]', '{"HUF":43270000}', 'receipt-14', 'sale HUF 5000000x1 for 3532000', '{"20":1,"50":1,"200":2,"1000":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('default', 5, 1797588000000, 'sale', '[["EUR",2000,1]]', '[["HUF",500000,1]]', '{"HUF":42770000,"EUR":2000}', 'receipt-15', 'sale EUR 2000x1 for 327000', '{"500":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 14, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",200000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"EUR":5000,"HUF":75705000}', 'receipt-16', 'sale HUF 2000000x1 for 301000', '{"200":1,"500":1,"1000":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 15, 1797588000000, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":5000,"HUF":113915000}', 'refill-16', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":21,"10":25,"20":28,"50":24,"100":26,"200":31,"500":14,"1000":17,"2000":22,"5000":1,"10000":3}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('default', 6, 1797588000000, 'sale', '[["HUF",5000000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",50000,1],["HUF",200000,1]]', '{"EUR":2000,"HUF":47475000}', 'receipt-17', 'sale HUF 5000000x1 for 4707000', '{"5":1,"20":2,"50":1,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 16, 1797588000000, 'sale', '[["EUR",5000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":10000,"HUF":113580000}', 'receipt-18', 'sale EUR 5000x1 for 1733000', '{"5":1,"10":1,"20":1,"100":1,"200":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 17, 1797588000000, 'sale', '[["HUF",10000000,1]]', '[["HUF",200000,1],["HUF",1000000,1]]', '{"EUR":10000,"HUF":122380000}', 'receipt-19', 'sale HUF 10000000x1 for 8802000', '{"200":1,"1000":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 18, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",10000,1],["HUF",50000,1]]', '{"EUR":10000,"HUF":122820000}', 'receipt-20', 'sale HUF 500000x1 for 440000', '{"10":1,"50":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 7, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",50000,1],["HUF",200000,1]]', '{"EUR":2000,"HUF":49220000}', 'receipt-21', 'sale HUF 2000000x1 for 1744000', '{"5":1,"50":1,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 19, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":122855000}', NULL, 'sale HUF 200000x1 for 34000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 20, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":122890000}', NULL, 'sale HUF 200000x1 for 34000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 21, 1797588000000, 'withdrawal', '[]', '[["HUF",1000000,4],["HUF",5000000,1]]', '{"EUR":10000,"HUF":113890000}', NULL, 'withdrawal HUF 1000000x4,5000000x1', NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('default', 8, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":2000,"HUF":49250000}', 'receipt-23', 'sale HUF 200000x1 for 30000', '{"20":1,"50":1,"100":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 22, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":114720000}', 'receipt-24', 'sale HUF 1000000x1 for 829000', '{"20":1,"50":1,"100":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 9, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",100000,1]]', '{"EUR":2000,"HUF":49320000}', 'receipt-25', 'sale HUF 200000x1 for 69000', '{"10":1,"20":1,"100":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 23, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",500000,1]]', '{"EUR":10000,"HUF":115220000}', 'receipt-27', 'sale HUF 1000000x1 for 499000', '{"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 40, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",200000,2],["HUF",500000,1]]', '{"EUR":32000,"HUF":102120000}', 'receipt-114', 'sale HUF 1000000x1 for 100000', '{"200":2,"500":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 24, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",50000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":10000,"HUF":115465000}', 'receipt-28', 'sale HUF 1000000x1 for 247000', '{"5":1,"50":1,"200":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 25, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,1],["HUF",200000,1]]', '{"EUR":10000,"HUF":116245000}', NULL, 'sale HUF 1000000x1 for 779000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 26, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",1000000,1]]', '{"EUR":10000,"HUF":116245000}', NULL, 'sale HUF 1000000x1 for 0', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 27, 1797588000000, 'sale', '[["HUF",5000000,1]]', '[["HUF",10000,1],["HUF",50000,1],["HUF",100000,1],["HUF",500000,1]]', '{"EUR":10000,"HUF":120585000}', 'receipt-30', 'sale HUF 5000000x1 for 4338000', '{"10":1,"50":1,"100":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 10, 1797588000000, 'sale', '[["HUF",5000000,1]]', '[["HUF",20000,2],["HUF",200000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"EUR":2000,"HUF":52580000}', 'receipt-31', 'sale HUF 5000000x1 for 3262000', '{"20":2,"200":1,"500":1,"1000":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 28, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,2],["HUF",500000,1]]', '{"EUR":10000,"HUF":120610000}', NULL, 'sale HUF 1000000x1 for 25000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 29, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,2],["HUF",500000,1]]', '{"EUR":10000,"HUF":120635000}', NULL, 'sale HUF 1000000x1 for 25000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 30, 1797588000000, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":10000,"HUF":158845000}', 'refill-33', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":29,"10":34,"20":43,"50":30,"100":35,"200":45,"500":19,"1000":27,"2000":31,"5000":1,"10000":4}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 31, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":10000,"HUF":159100000}', 'receipt-34', 'sale HUF 1000000x1 for 253000', '{"5":1,"20":2,"200":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 32, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",50000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":159150000}', 'receipt-35', 'sale HUF 200000x1 for 48000', '{"50":1,"100":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 33, 1797588000000, 'sale', '[["HUF",5000000,1]]', '[["HUF",10000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":163990000}', 'receipt-36', 'sale HUF 5000000x1 for 4842000', '{"10":1,"50":1,"100":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 34, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,2],["HUF",500000,1]]', '{"EUR":10000,"HUF":164005000}', NULL, 'sale HUF 1000000x1 for 17000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 11, 1797588000000, 'sale', '[["HUF",10000000,1]]', '[["HUF",10000,1],["HUF",50000,1],["HUF",200000,3],["HUF",1000000,1]]', '{"EUR":2000,"HUF":60920000}', 'receipt-38', 'sale HUF 10000000x1 for 8342000', '{"10":1,"50":1,"200":3,"1000":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 35, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,2],["HUF",100000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":10000,"HUF":164165000}', NULL, 'sale HUF 1000000x1 for 160000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 36, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",50000,1]]', '{"EUR":10000,"HUF":164590000}', 'receipt-40', 'sale HUF 500000x1 for 424000', '{"5":1,"20":1,"50":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 37, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",200000,2]]', '{"EUR":10000,"HUF":164675000}', 'receipt-41', 'sale HUF 500000x1 for 85000', '{"5":1,"10":1,"200":2}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 12, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",10000,1],["HUF",50000,1],["HUF",100000,1],["HUF",200000,1],["HUF",1000000,1]]', '{"EUR":2000,"HUF":61560000}', NULL, 'sale HUF 2000000x1 for 639000', NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 38, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",200000,2],["HUF",500000,1]]', '{"EUR":10000,"HUF":164705000}', NULL, 'sale HUF 1000000x1 for 29000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 39, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",50000,1]]', '{"EUR":10000,"HUF":164825000}', 'receipt-44', 'sale HUF 200000x1 for 120000', '{"10":1,"20":1,"50":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 13, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",50000,1],["HUF",500000,1]]', '{"EUR":2000,"HUF":62985000}', 'receipt-45', 'sale HUF 2000000x1 for 1427000', '{"5":1,"20":1,"50":1,"500":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('default', 14, 1797588000000, 'withdrawal', '[]', '[["HUF",1000000,4],["HUF",5000000,1]]', '{"EUR":2000,"HUF":53985000}', NULL, 'withdrawal HUF 1000000x4,5000000x1', NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 40, 1797588000000, 'sale', '[["HUF",5000000,1]]', '[["HUF",5000,1],["HUF",500000,1]]', '{"EUR":10000,"HUF":169320000}', 'receipt-46', 'sale HUF 5000000x1 for 4497000', '{"5":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 41, 1797588000000, 'sale', '[["HUF",10000000,1]]', '[["HUF",200000,1],["HUF",1000000,1]]', '{"EUR":10000,"HUF":178120000}', 'receipt-47', 'sale HUF 10000000x1 for 8800000', '{"200":1,"1000":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 42, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,2],["HUF",500000,1]]', '{"EUR":10000,"HUF":178580000}', NULL, 'sale HUF 1000000x1 for 459000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 43, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":178885000}', NULL, 'sale HUF 500000x1 for 304000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 15, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":2000,"HUF":54015000}', 'receipt-50', 'sale HUF 200000x1 for 30000', '{"20":1,"50":1,"100":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('default', 16, 1797588000000, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":2000,"HUF":92225000}', 'refill-50', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":25,"10":24,"20":28,"50":20,"100":22,"200":33,"500":15,"1000":12,"2000":21,"5000":2,"10000":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 44, 1797588000000, 'sale', '[["HUF",5000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",100000,1],["HUF",200000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"EUR":10000,"HUF":182070000}', 'receipt-51', 'sale HUF 5000000x1 for 3184000', '{"5":1,"10":1,"100":1,"200":1,"500":1,"1000":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 45, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",500000,1]]', '{"EUR":10000,"HUF":183535000}', 'receipt-52', 'sale HUF 2000000x1 for 1464000', '{"5":1,"10":1,"20":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 46, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",20000,2],["HUF",100000,1]]', '{"EUR":10000,"HUF":183595000}', 'receipt-53', 'sale HUF 200000x1 for 60000', '{"20":2,"100":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 17, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":2000,"HUF":93445000}', NULL, 'sale HUF 2000000x1 for 1219000', NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 47, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",100000,1],["HUF",1000000,1]]', '{"EUR":10000,"HUF":184410000}', 'receipt-55', 'sale HUF 2000000x1 for 816000', '{"5":1,"10":1,"20":1,"50":1,"100":1,"1000":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 48, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",200000,1]]', '{"EUR":10000,"HUF":185180000}', 'receipt-56', 'sale HUF 1000000x1 for 768000', '{"10":1,"20":1,"200":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 49, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":185995000}', 'receipt-57', 'sale HUF 1000000x1 for 813000', '{"5":1,"10":1,"20":1,"50":1,"100":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 18, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":2000,"HUF":95060000}', 'receipt-58', 'sale HUF 2000000x1 for 1616000', '{"5":1,"10":1,"20":1,"50":1,"100":1,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('default', 19, 1797588000000, 'sale', '[["EUR",5000,1]]', '[["HUF",5000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":7000,"HUF":94905000}', NULL, 'sale EUR 5000x1 for 1914000', NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 50, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",200000,2]]', '{"EUR":10000,"HUF":186550000}', 'receipt-60', 'sale HUF 1000000x1 for 554000', '{"5":1,"20":2,"200":2}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 51, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,2]]', '{"EUR":10000,"HUF":187505000}', 'receipt-61', 'sale HUF 1000000x1 for 956000', '{"5":1,"20":2}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 20, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",100000,1],["HUF",1000000,1]]', '{"EUR":7000,"HUF":95760000}', 'receipt-62', 'sale HUF 2000000x1 for 857000', '{"5":1,"20":2,"100":1,"1000":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 52, 1797588000000, 'sale', '[["HUF",5000000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",50000,1],["HUF",100000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":10000,"HUF":191610000}', NULL, 'sale HUF 5000000x1 for 4105000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 21, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,2]]', '{"EUR":7000,"HUF":96285000}', 'receipt-64', 'sale HUF 1000000x1 for 526000', '{"5":1,"20":1,"50":1,"200":2}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('default', 22, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",10000,1],["HUF",50000,1],["HUF",200000,2]]', '{"EUR":7000,"HUF":96825000}', 'receipt-65', 'sale HUF 1000000x1 for 541000', '{"10":1,"50":1,"200":2}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 53, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":192485000}', 'receipt-66', 'sale HUF 1000000x1 for 875000', '{"5":1,"20":1,"100":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 54, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",10000,1],["HUF",100000,1],["HUF",1000000,1]]', '{"EUR":10000,"HUF":193375000}', 'receipt-67', 'sale HUF 2000000x1 for 892000', '{"10":1,"100":1,"1000":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 55, 1797588000000, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":10000,"HUF":231585000}', 'refill-67', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":29,"10":38,"20":38,"50":34,"100":38,"200":54,"500":22,"1000":42,"2000":43,"5000":5,"10000":5}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 56, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":10000,"HUF":232270000}', 'receipt-68', 'sale HUF 1000000x1 for 686000', '{"5":1,"10":1,"100":1,"200":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 57, 1797588000000, 'withdrawal', '[]', '[["HUF",1000000,4],["HUF",5000000,1]]', '{"EUR":10000,"HUF":223270000}', NULL, 'withdrawal HUF 1000000x4,5000000x1', NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 58, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",20000,2],["HUF",200000,1]]', '{"EUR":10000,"HUF":223530000}', 'receipt-69', 'sale HUF 500000x1 for 259000', '{"20":2,"200":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 59, 1797588000000, 'sale', '[["EUR",2000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",500000,1]]', '{"EUR":12000,"HUF":222960000}', NULL, 'sale EUR 2000x1 for 258000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 60, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,2],["HUF",500000,1]]', '{"EUR":12000,"HUF":223420000}', 'receipt-71', 'sale HUF 1000000x1 for 459000', '{"20":2,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 61, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":12000,"HUF":225090000}', 'receipt-72', 'sale HUF 2000000x1 for 1669000', '{"10":1,"20":1,"100":1,"200":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 62, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",10000,1],["HUF",50000,1],["HUF",500000,1]]', '{"EUR":12000,"HUF":226530000}', 'receipt-73', 'sale HUF 2000000x1 for 1439000', '{"10":1,"50":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 63, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",50000,1],["HUF",100000,1],["HUF",500000,1]]', '{"EUR":12000,"HUF":226835000}', 'receipt-74', 'sale HUF 1000000x1 for 305000', '{"5":1,"20":2,"50":1,"100":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 64, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1]]', '{"EUR":12000,"HUF":227300000}', 'receipt-75', 'sale HUF 500000x1 for 467000', '{"5":1,"10":1,"20":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 65, 1797588000000, 'sale', '[["EUR",10000,1]]', '[["HUF",20000,2],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":22000,"HUF":226960000}', 'receipt-76', 'sale EUR 10000x1 for 3801000', '{"20":2,"100":1,"200":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 23, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,2]]', '{"EUR":7000,"HUF":96845000}', 'receipt-77', 'sale HUF 500000x1 for 19000', '{"10":1,"20":1,"50":1,"200":2}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('default', 24, 1797588000000, 'sale', '[["EUR",5000,1]]', '[["HUF",20000,2],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":12000,"HUF":96505000}', 'receipt-78', 'sale EUR 5000x1 for 1730000', '{"20":2,"100":1,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 66, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",50000,1],["HUF",1000000,1]]', '{"EUR":22000,"HUF":227910000}', 'receipt-79', 'sale HUF 2000000x1 for 948000', '{"50":1,"1000":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 67, 1797588000000, 'sale', '[["HUF",10000000,1]]', '[["HUF",20000,2],["HUF",50000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":22000,"HUF":237120000}', 'receipt-80', 'sale HUF 10000000x1 for 9210000', '{"20":2,"50":1,"200":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 25, 1797588000000, 'sale', '[["HUF",10000000,1]]', '[["HUF",5000,1],["HUF",200000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"EUR":12000,"HUF":104800000}', 'receipt-81', 'sale HUF 10000000x1 for 8297000', '{"5":1,"200":1,"500":1,"1000":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('default', 26, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":12000,"HUF":104825000}', 'receipt-82', 'sale HUF 200000x1 for 24000', '{"5":1,"20":1,"50":1,"100":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 68, 1797588000000, 'sale', '[["HUF",10000000,1]]', '[["HUF",50000,1],["HUF",200000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"EUR":22000,"HUF":245370000}', 'receipt-83', 'sale HUF 10000000x1 for 8250000', '{"50":1,"200":1,"500":1,"1000":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 69, 1797588000000, 'sale', '[["EUR",2000,1]]', '[["HUF",50000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":24000,"HUF":244620000}', 'receipt-84', 'sale EUR 2000x1 for 79000', '{"50":1,"200":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 41, 1797588000000, 'withdrawal', '[]', '[["HUF",1000000,4],["HUF",5000000,1]]', '{"EUR":32000,"HUF":93120000}', NULL, 'withdrawal HUF 1000000x4,5000000x1', NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 70, 1797588000000, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":24000,"HUF":282830000}', 'refill-84', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":40,"10":48,"20":45,"50":41,"100":48,"200":67,"500":26,"1000":48,"2000":55,"5000":4,"10000":7}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 71, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",50000,1],["HUF",200000,1]]', '{"EUR":24000,"HUF":283035000}', 'receipt-85', 'sale HUF 500000x1 for 207000', '{"5":1,"20":2,"50":1,"200":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 72, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",100000,1]]', '{"EUR":24000,"HUF":283435000}', 'receipt-86', 'sale HUF 500000x1 for 398000', '{"100":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 73, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",200000,1]]', '{"EUR":24000,"HUF":284235000}', NULL, 'sale HUF 1000000x1 for 801000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 74, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",1000000,1]]', '{"EUR":24000,"HUF":284235000}', NULL, 'sale HUF 1000000x1 for 0', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 27, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",100000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":12000,"HUF":104940000}', 'receipt-88', 'sale HUF 1000000x1 for 115000', '{"5":1,"10":1,"20":1,"50":1,"100":1,"200":1,"500":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 75, 1797588000000, 'sale', '[["HUF",10000000,1]]', '[["HUF",5000,1],["HUF",50000,1],["HUF",200000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"EUR":24000,"HUF":292480000}', 'receipt-89', 'sale HUF 10000000x1 for 8246000', '{"5":1,"50":1,"200":1,"500":1,"1000":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 76, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",100000,1]]', '{"EUR":24000,"HUF":292835000}', 'receipt-90', 'sale HUF 500000x1 for 355000', '{"5":1,"20":2,"100":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 28, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":12000,"HUF":105095000}', 'receipt-91', 'sale HUF 500000x1 for 157000', '{"5":1,"20":2,"100":1,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('default', 29, 1797588000000, 'withdrawal', '[]', '[["HUF",1000000,4],["HUF",5000000,1]]', '{"EUR":12000,"HUF":96095000}', NULL, 'withdrawal HUF 1000000x4,5000000x1', NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 77, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",20000,1]]', '{"EUR":24000,"HUF":293015000}', 'receipt-92', 'sale HUF 200000x1 for 181000', '{"20":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 78, 1797588000000, 'sale', '[["HUF",5000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",50000,1],["HUF",200000,2],["HUF",1000000,1]]', '{"EUR":24000,"HUF":296550000}', 'receipt-93', 'sale HUF 5000000x1 for 3537000', '{"5":1,"10":1,"50":1,"200":2,"1000":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 30, 1797588000000, 'sale', '[["EUR",10000,1]]', '[["HUF",20000,2],["HUF",50000,1],["HUF",100000,1],["HUF",500000,1]]', '{"EUR":22000,"HUF":95405000}', 'receipt-94', 'sale EUR 10000x1 for 3451000', '{"20":2,"50":1,"100":1,"500":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('default', 31, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",50000,1],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":22000,"HUF":95540000}', 'receipt-95', 'sale HUF 500000x1 for 133000', '{"5":1,"10":1,"50":1,"100":1,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 79, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",20000,1]]', '{"EUR":24000,"HUF":296730000}', NULL, 'sale HUF 200000x1 for 179000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 32, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",50000,1],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":22000,"HUF":96175000}', 'receipt-97', 'sale HUF 1000000x1 for 634000', '{"5":1,"10":1,"50":1,"100":1,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('default', 33, 1797588000000, 'sale', '[["HUF",5000000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",200000,2]]', '{"EUR":22000,"HUF":100705000}', 'receipt-98', 'sale HUF 5000000x1 for 4530000', '{"20":1,"50":1,"200":2}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 80, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",5000,1],["HUF",50000,1]]', '{"EUR":24000,"HUF":296875000}', 'receipt-99', 'sale HUF 200000x1 for 144000', '{"5":1,"50":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 34, 1797588000000, 'sale', '[["EUR",10000,1]]', '[["HUF",20000,2],["HUF",200000,1]]', '{"EUR":32000,"HUF":100465000}', 'receipt-100', 'sale EUR 10000x1 for 3901000', '{"20":2,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 81, 1797588000000, 'sale', '[["HUF",200000,1]]', '[]', '{"EUR":24000,"HUF":297075000}', 'receipt-101', 'sale HUF 200000x1 for 199000', '{}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 82, 1797588000000, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":24000,"HUF":335285000}', 'refill-101', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":49,"10":61,"20":59,"50":51,"100":60,"200":86,"500":37,"1000":56,"2000":64,"5000":5,"10000":8}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 83, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",20000,1],["HUF",100000,1]]', '{"EUR":24000,"HUF":335365000}', 'receipt-103', 'sale HUF 200000x1 for 80000', '{"20":1,"100":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 84, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",50000,1],["HUF",500000,1]]', '{"EUR":24000,"HUF":335800000}', NULL, 'sale HUF 1000000x1 for 436000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 35, 1797588000000, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",200000,2],["HUF",500000,1]]', '{"EUR":32000,"HUF":101540000}', 'receipt-105', 'sale HUF 2000000x1 for 1077000', '{"5":1,"20":1,"200":2,"500":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('default', 36, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",50000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":32000,"HUF":101775000}', 'receipt-106', 'sale HUF 1000000x1 for 234000', '{"5":1,"10":1,"50":1,"200":1,"500":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 85, 1797588000000, 'sale', '[["EUR",5000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":29000,"HUF":335630000}', 'receipt-107', 'sale EUR 5000x1 for 1901000', '{"20":1,"50":1,"100":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 37, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",50000,1]]', '{"EUR":32000,"HUF":101890000}', 'receipt-108', 'sale HUF 200000x1 for 113000', '{"5":1,"10":1,"20":1,"50":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 86, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",500000,1]]', '{"EUR":29000,"HUF":336105000}', 'receipt-109', 'sale HUF 1000000x1 for 476000', '{"5":1,"20":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 87, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",10000,1],["HUF",20000,1]]', '{"EUR":29000,"HUF":336575000}', 'receipt-110', 'sale HUF 500000x1 for 472000', '{"10":1,"20":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 38, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",200000,2],["HUF",500000,1]]', '{"EUR":32000,"HUF":101965000}', 'receipt-111', 'sale HUF 1000000x1 for 77000', '{"5":1,"20":1,"200":2,"500":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 88, 1797588000000, 'sale', '[["HUF",5000000,1]]', '[["HUF",10000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"EUR":29000,"HUF":340065000}', 'receipt-112', 'sale HUF 5000000x1 for 3492000', '{"10":1,"500":1,"1000":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 39, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,2],["HUF",20000,1],["HUF",200000,2],["HUF",500000,1]]', '{"EUR":32000,"HUF":102020000}', 'receipt-113', 'sale HUF 1000000x1 for 53000', '{"5":1,"10":2,"20":1,"200":2,"500":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 89, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",20000,1],["HUF",100000,1]]', '{"EUR":29000,"HUF":340145000}', 'receipt-115', 'sale HUF 200000x1 for 81000', '{"20":1,"100":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 42, 1797588000000, 'sale', '[["HUF",5000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":32000,"HUF":97795000}', 'receipt-116', 'sale HUF 5000000x1 for 4675000', '{"5":1,"20":1,"100":1,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 90, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",50000,1],["HUF",100000,1]]', '{"EUR":29000,"HUF":340495000}', 'receipt-117', 'sale HUF 500000x1 for 350000', '{"50":1,"100":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 91, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",100000,1],["HUF",500000,1]]', '{"EUR":29000,"HUF":340860000}', NULL, 'sale HUF 1000000x1 for 366000', NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 92, 1797588000000, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":29000,"HUF":379070000}', 'refill-118', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":60,"10":71,"20":73,"50":62,"100":69,"200":108,"500":44,"1000":67,"2000":73,"5000":6,"10000":8}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 93, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,1],["HUF",100000,1],["HUF",500000,1]]', '{"EUR":29000,"HUF":379450000}', 'receipt-119', 'sale HUF 1000000x1 for 379000', '{"20":1,"100":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('default', 43, 1797588000000, 'recount', '[]', '[["HUF",5000,6],["HUF",50000,6]]', '{"EUR":32000,"HUF":97465000}', '007', 'recount HUF 5000x3,10000x13,20000x6,100000x11,200000x8,500000x9,1000000x10,2000000x25,5000000x2,10000000x2', '{"5":3,"10":13,"20":6,"100":11,"200":8,"500":9,"1000":10,"2000":25,"5000":2,"10000":2}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('default', 44, 1797588000000, 'withdrawal', '[]', '[["EUR",10000,1]]', '{"EUR":22000,"HUF":97465000}', '=takings', 'withdrawal EUR 10000x1', '{"2":1,"5":2,"10":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 94, 1797588000000, 'recount', '[]', '[["HUF",5000,57],["HUF",50000,62]]', '{"EUR":29000,"HUF":376065000}', '007', 'recount HUF 5000x3,10000x71,20000x72,100000x68,200000x108,500000x43,1000000x68,2000000x73,5000000x6,10000000x8', '{"5":3,"10":71,"20":72,"100":68,"200":108,"500":43,"1000":68,"2000":73,"5000":6,"10000":8}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 95, 1797588000000, 'withdrawal', '[]', '[["EUR",10000,1]]', '{"EUR":19000,"HUF":376065000}', '=takings', 'withdrawal EUR 10000x1', '{"2":2,"5":3}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 96, 1797588000000, 'withdrawal', '[]', '[["HUF",10000000,8]]', '{"EUR":19000,"HUF":296065000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 97, 1797588000000, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":19000,"HUF":334275000}', 'top-up-0', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9 after 10000000x8', '{"5":17,"10":85,"20":92,"50":14,"100":82,"200":128,"500":52,"1000":77,"2000":82,"5000":6}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 98, 1797588000000, 'sale', '[["HUF",1000000,2]]', '[["HUF",50000,1],["HUF",100000,1]]', '{"EUR":19000,"HUF":336125000}', 'worn-0', 'sale HUF 1000000x2 for 1850000 stacked 1000000x1', '{"50":1,"100":1}', 'kiosk', 1);
INSERT INTO public.ledger_entries VALUES ('lane-1', 100, 1797588000000, 'cancel', '[["HUF",500000,2]]', '[["HUF",500000,2]]', '{"EUR":24000,"HUF":335680000}', 'cancel-0', 'cancel HUF 500000x2', '{"500":2}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 101, 1797588000000, 'payout', '[]', '[]', '{"EUR":24000,"HUF":335680000}', 'refund-0', 'payout HUF  for 0', '{}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 102, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",500000,1]]', '{"EUR":24000,"HUF":336080000}', 'jam-0', 'sale HUF 1000000x1 for 400000', '{"100":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 107, 1797588000000, 'withdrawal', '[]', '[["HUF",100000,14],["HUF",500000,12],["HUF",1000000,11]]', '{"EUR":24000,"HUF":318480000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 108, 1797588000000, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":24000,"HUF":356690000}', 'top-up-1', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9 after 100000x14,500000x12,1000000x11', '{"5":30,"10":99,"20":110,"50":27,"100":78,"200":146,"500":50,"1000":78,"2000":91,"5000":6}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 109, 1797588000000, 'sale', '[["HUF",1000000,2]]', '[["HUF",50000,1],["HUF",100000,1]]', '{"EUR":24000,"HUF":358540000}', 'worn-1', 'sale HUF 1000000x2 for 1850000 stacked 1000000x1', '{"50":1,"100":1}', 'kiosk', 1);
INSERT INTO public.ledger_entries VALUES ('lane-1', 111, 1797588000000, 'cancel', '[["EUR",2000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":31000,"HUF":357315000}', 'cancel-1', 'cancel EUR 2000x1', '{"10":1,"20":1,"50":1,"200":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 112, 1797588000000, 'payout', '[]', '[["HUF",1000000,1]]', '{"EUR":31000,"HUF":356315000}', 'refund-1', 'payout HUF  for 1001000', '{"1000":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 113, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",500000,1]]', '{"EUR":31000,"HUF":356715000}', 'jam-1', 'sale HUF 1000000x1 for 400000', '{"100":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 118, 1797588000000, 'withdrawal', '[]', '[["HUF",100000,14],["HUF",500000,10],["HUF",1000000,11]]', '{"EUR":31000,"HUF":339815000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 119, 1797588000000, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":31000,"HUF":378025000}', 'top-up-2', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9 after 100000x14,500000x10,1000000x11', '{"5":43,"10":112,"20":127,"50":39,"100":73,"200":162,"500":49,"1000":78,"2000":100,"5000":6}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 120, 1797588000000, 'sale', '[["HUF",1000000,2]]', '[["HUF",50000,1],["HUF",100000,1]]', '{"EUR":31000,"HUF":379875000}', 'worn-2', 'sale HUF 1000000x2 for 1850000 stacked 1000000x1', '{"50":1,"100":1}', 'kiosk', 1);
INSERT INTO public.ledger_entries VALUES ('lane-1', 122, 1797588000000, 'cancel', '[["HUF",500000,2]]', '[["HUF",500000,2]]', '{"EUR":36000,"HUF":379430000}', 'cancel-2', 'cancel HUF 500000x2', '{"500":2}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 123, 1797588000000, 'payout', '[]', '[["HUF",2000000,1]]', '{"EUR":36000,"HUF":377430000}', 'refund-2', 'payout HUF  for 2002000', '{"2000":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 124, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",500000,1]]', '{"EUR":36000,"HUF":377830000}', 'jam-2', 'sale HUF 1000000x1 for 400000', '{"100":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 130, 1797588000000, 'withdrawal', '[]', '[["HUF",100000,13],["HUF",500000,12],["HUF",1000000,11]]', '{"EUR":36000,"HUF":359630000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 131, 1797588000000, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":36000,"HUF":397840000}', 'top-up-3', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9 after 100000x13,500000x12,1000000x11', '{"5":56,"10":126,"20":145,"50":52,"100":68,"200":180,"500":46,"1000":79,"2000":108,"5000":6}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 132, 1797588000000, 'sale', '[["HUF",1000000,2]]', '[["HUF",50000,1],["HUF",100000,1]]', '{"EUR":36000,"HUF":399690000}', 'worn-3', 'sale HUF 1000000x2 for 1850000 stacked 1000000x1', '{"50":1,"100":1}', 'kiosk', 1);
INSERT INTO public.ledger_entries VALUES ('lane-1', 99, 1797588000000, 'sale', '[["EUR",5000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",200000,2]]', '{"EUR":24000,"HUF":335680000}', 'euros-0', 'sale EUR 5000x1 for 1500000', '{"5":1,"20":2,"200":2}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 103, 1797588000000, 'correction', '[["HUF",100000,1],["HUF",500000,1]]', '[]', '{"EUR":24000,"HUF":336680000}', 'report-0', 'correction HUF  of 102', '{"owed":600}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 104, 1797588000000, 'settlement', '[]', '[["HUF",100000,1]]', '{"EUR":24000,"HUF":336580000}', 'part-0', 'settlement HUF 100000x1 of 102', '{"100":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 105, 1797588000000, 'settlement', '[]', '[]', '{"EUR":24000,"HUF":336580000}', 'rest-0', 'settlement HUF  of 102', '{}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 106, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",100000,2]]', '{"EUR":24000,"HUF":336880000}', 'device-0', 'sale HUF 500000x1 for 200000 dispensed 100000x2', '{"100":2}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 110, 1797588000000, 'sale', '[["EUR",5000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",200000,2]]', '{"EUR":29000,"HUF":358095000}', 'euros-1', 'sale EUR 5000x1 for 1501000', '{"5":1,"20":2,"200":2}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 114, 1797588000000, 'correction', '[["HUF",100000,1],["HUF",500000,1]]', '[["HUF",200000,1]]', '{"EUR":31000,"HUF":357115000}', 'report-1', 'correction HUF 200000x1 of 113', '{"owed":400}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 115, 1797588000000, 'settlement', '[]', '[["HUF",100000,1]]', '{"EUR":31000,"HUF":357015000}', 'part-1', 'settlement HUF 100000x1 of 113', '{"100":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 116, 1797588000000, 'settlement', '[]', '[]', '{"EUR":31000,"HUF":357015000}', 'rest-1', 'settlement HUF  of 113', '{}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 117, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",100000,3]]', '{"EUR":31000,"HUF":357215000}', 'device-1', 'sale HUF 500000x1 for 200000 dispensed 100000x3', '{"100":3}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 121, 1797588000000, 'sale', '[["EUR",5000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",200000,2]]', '{"EUR":36000,"HUF":379430000}', 'euros-2', 'sale EUR 5000x1 for 1502000', '{"5":1,"20":2,"200":2}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 125, 1797588000000, 'recount', '[["HUF",100000,1]]', '[]', '{"EUR":36000,"HUF":377930000}', NULL, 'recount HUF 5000x42,10000x112,20000x125,50000x38,100000x59,200000x160,500000x37,1000000x70,2000000x99,5000000x6 in recycler', NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 126, 1797588000000, 'correction', '[["HUF",100000,1],["HUF",500000,1]]', '[["HUF",200000,2]]', '{"EUR":36000,"HUF":378130000}', 'report-2', 'correction HUF 200000x2 of 124', '{"owed":200}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 127, 1797588000000, 'recount', '[["HUF",200000,2]]', '[["HUF",100000,1],["HUF",500000,1]]', '{"EUR":36000,"HUF":377930000}', NULL, NULL, NULL, 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 128, 1797588000000, 'settlement', '[]', '[["HUF",100000,1]]', '{"EUR":36000,"HUF":377830000}', 'part-2', 'settlement HUF 100000x1 of 124', '{"100":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 129, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",100000,4]]', '{"EUR":36000,"HUF":377930000}', 'device-2', 'sale HUF 500000x1 for 200000 dispensed 100000x4', '{"100":4}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 133, 1797588000000, 'sale', '[["EUR",5000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",200000,2]]', '{"EUR":41000,"HUF":399245000}', 'euros-3', 'sale EUR 5000x1 for 1503000', '{"5":1,"20":2,"200":2}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 136, 1797588000000, 'correction', '[["HUF",100000,1],["HUF",500000,1]]', '[["HUF",200000,3]]', '{"EUR":43000,"HUF":398865000}', 'report-3', 'correction HUF 200000x3 of 135', '{"owed":0}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 137, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",100000,5]]', '{"EUR":43000,"HUF":398865000}', 'device-3', 'sale HUF 500000x1 for 200000 dispensed 100000x5', '{"100":5}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 138, 1797588000000, 'recount', '[["HUF",20000000,1]]', '[]', '{"EUR":43000,"HUF":418865000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 139, 1797588000000, 'payout', '[]', '[["HUF",20000000,1]]', '{"EUR":43000,"HUF":398865000}', 'unseen', 'payout HUF  for 20000000 dispensed 20000000x1', '{"20000":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 140, 1797588000000, 'recount', '[]', '[["HUF",100000,8],["HUF",500000,10],["HUF",1000000,8]]', '{"EUR":43000,"HUF":385065000}', 'cashbox', 'recount HUF 1000000x3 in cashbox', '{"1000":3}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('safe-1', 1, 1797588000000, 'load', '[["HUF",100000,50],["HUF",200000,50],["HUF",500000,20]]', '[]', '{"HUF":25000000}', 'delivery', 'load HUF 100000x50,200000x50,500000x20', '{"100":50,"200":50,"500":20}', 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 1, 1797588000000, 'load', '[["HUF",100000,1]]', '[]', '{"HUF":100000}', 'first-float', 'load HUF 100000x1', '{"100":1}', 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('safe-1', 2, 1797588000000, 'withdrawal', '[]', '[["HUF",100000,1]]', '{"HUF":24900000}', NULL, NULL, NULL, 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 2, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",100000,1]]', '{"HUF":500000}', 'stuck', 'sale HUF 500000x1 for 400000', '{"100":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 3, 1797588000000, 'recount', '[["HUF",100000,1]]', '[]', '{"HUF":600000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 4, 1797588000000, 'sale', '[["HUF",200000,1]]', '[["HUF",100000,1]]', '{"HUF":700000}', 'came-loose', 'sale HUF 200000x1 for 100000 dispensed 100000x1', '{"100":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 5, 1797588000000, 'correction', '[["HUF",100000,1]]', '[]', '{"HUF":800000}', 'late-report', 'correction HUF  of 2', '{"owed":100}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 6, 1797588000000, 'recount', '[]', '[["HUF",100000,1]]', '{"HUF":700000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 7, 1797588000000, 'load', '[["HUF",100000,9]]', '[]', '{"HUF":1600000}', 'slip', 'load HUF 100000x9', '{"100":9,"200":1,"500":1}', 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('safe-1', 3, 1797588000000, 'withdrawal', '[]', '[["HUF",100000,9]]', '{"HUF":24000000}', NULL, NULL, NULL, 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 8, 1797588000000, 'withdrawal', '[]', '[["HUF",100000,9]]', '{"HUF":700000}', 'undo', 'reversal of 7', '{"200":1,"500":1}', 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('safe-1', 4, 1797588000000, 'load', '[["HUF",100000,9]]', '[]', '{"HUF":24900000}', NULL, NULL, NULL, 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 9, 1797588000000, 'withdrawal', '[]', '[["HUF",500000,1]]', '{"HUF":200000}', NULL, NULL, NULL, 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 10, 1797588000000, 'load', '[["HUF",100000,20],["HUF",200000,20]]', '[]', '{"HUF":6200000}', 'more', 'load HUF 100000x20,200000x20 after 500000x1', '{"100":20,"200":21}', 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('safe-1', 5, 1797588000000, 'load', '[["HUF",500000,1]]', '[]', '{"HUF":25400000}', NULL, NULL, NULL, 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('safe-1', 6, 1797588000000, 'withdrawal', '[]', '[["HUF",100000,20],["HUF",200000,20]]', '{"HUF":19400000}', NULL, NULL, NULL, 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 11, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",200000,1]]', '{"HUF":6900000}', 'evening-0', 'sale HUF 1000000x1 for 702000', '{"100":1,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 12, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",200000,1]]', '{"HUF":7700000}', 'evening-1', 'sale HUF 1000000x1 for 802000', '{"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 13, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1]]', '{"HUF":8600000}', 'evening-2', 'sale HUF 1000000x1 for 902000', '{"100":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 14, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",200000,1]]', '{"HUF":9300000}', 'evening-3', 'sale HUF 1000000x1 for 702000', '{"100":1,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 15, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",200000,1]]', '{"HUF":10100000}', 'evening-4', 'sale HUF 1000000x1 for 802000', '{"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 16, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1]]', '{"HUF":11000000}', 'evening-5', 'sale HUF 1000000x1 for 902000', '{"100":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 17, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",200000,1]]', '{"HUF":11700000}', 'evening-6', 'sale HUF 1000000x1 for 702000', '{"100":1,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 134, 1797588000000, 'cancel', '[["EUR",2000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":43000,"HUF":398465000}', 'cancel-3', 'cancel EUR 2000x1', '{"10":1,"20":1,"50":1,"200":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 135, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",500000,1]]', '{"EUR":43000,"HUF":398865000}', 'jam-3', 'sale HUF 1000000x1 for 400000', '{"100":1,"500":1}', 'kiosk', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 24, 1797588000000, 'settlement', '[]', '[]', '{"EUR":2000,"HUF":15600000}', 'gone', 'settlement HUF  of 2', '{}', 'manager-1', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 30, 1797588000000, 'withdrawal', '[]', '[]', '{"HUF":9100000}', 'close-again', 'closing ', '2', 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('safe-1', 10, 1797588000000, 'withdrawal', '[]', '[["HUF",1000000,6]]', '{"EUR":2000,"HUF":18900000}', 'deposit', 'withdrawal HUF 1000000x6', '{"100":24,"200":30,"500":21}', 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('default', 45, 1797588000000, 'withdrawal', '[]', '[]', '{"EUR":22000,"HUF":97465000}', 'close', 'closing day 2026-12-17', '1', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 3, 1797588000000, 'recount', '[["HUF",1000000,1]]', '[["HUF",100000,2],["HUF",200000,5]]', '{"HUF":6500000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 4, 1797588000000, 'recount', '[["EUR",2000,1]]', '[]', '{"HUF":6500000,"EUR":2000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 5, 1797588000000, 'recount', '[["HUF",1000000,1]]', '[]', '{"HUF":7500000,"EUR":2000}', 'counted-offline', 'closing recycler HUF 100000x17,200000x14,1000000x2; cashbox EUR 2000x1; cashbox HUF 1000000x1', '1', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 6, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",200000,1]]', '{"EUR":2000,"HUF":8200000}', 'late-1', 'sale HUF 1000000x1 for 700000 dispensed 100000x1,200000x1', '{"100":1,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 7, 1797588000000, 'recount', '[["HUF",100000,1],["HUF",200000,1]]', '[]', '{"EUR":2000,"HUF":8500000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 8, 1797588000000, 'recount', '[]', '[["HUF",1000000,1]]', '{"EUR":2000,"HUF":7500000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 9, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",200000,1]]', '{"EUR":2000,"HUF":8200000}', 'late-2', 'sale HUF 1000000x1 for 700000 stacked 1000000x1 dispensed 100000x1,200000x1', '{"100":1,"200":1}', 'operator', 1);
INSERT INTO public.ledger_entries VALUES ('lane-4', 10, 1797588000000, 'recount', '[["HUF",100000,1],["HUF",200000,1]]', '[]', '{"EUR":2000,"HUF":8500000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 11, 1797588000000, 'recount', '[]', '[["HUF",1000000,1]]', '{"EUR":2000,"HUF":7500000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 12, 1797588000000, 'sale', '[["EUR",2000,1]]', '[["HUF",200000,1]]', '{"EUR":4000,"HUF":7300000}', 'late-euros', 'sale EUR 2000x1 for 600000 dispensed 200000x1', '{"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 13, 1797588000000, 'recount', '[["HUF",200000,1]]', '[]', '{"EUR":4000,"HUF":7500000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 14, 1797588000000, 'recount', '[]', '[["EUR",2000,1]]', '{"EUR":2000,"HUF":7500000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 15, 1797588000000, 'cancel', '[["HUF",100000,2]]', '[["HUF",100000,2]]', '{"EUR":2000,"HUF":7500000}', 'late-cancel', 'cancel HUF 100000x2 dispensed 100000x2', '{"100":2}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 16, 1797588000000, 'payout', '[]', '[["HUF",200000,1]]', '{"EUR":2000,"HUF":7300000}', 'late-payout', 'payout HUF  for 300000 dispensed 200000x1', '{"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 17, 1797588000000, 'recount', '[["HUF",200000,1]]', '[]', '{"EUR":2000,"HUF":7500000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 18, 1797588000000, 'sale', '[["HUF",500000,1]]', '[["HUF",100000,2]]', '{"EUR":2000,"HUF":7800000}', NULL, 'sale HUF 500000x1 for 300000', NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 21, 1797588000000, 'withdrawal', '[]', '[]', '{"EUR":2000,"HUF":8500000}', 'in-the-new-store', 'closing ', '3', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-5', 4, 1797588000000, 'withdrawal', '[]', '[["HUF",200000,5]]', '{"HUF":8500000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-5', 5, 1797588000000, 'load', '[["HUF",100000,5]]', '[]', '{"HUF":9000000}', 'undo', 'reversal of 2 whole', '{"100":30,"200":30}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('safe-3', 5, 1797588000000, 'load', '[["HUF",200000,5]]', '[]', '{"HUF":9500000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('safe-3', 6, 1797588000000, 'withdrawal', '[]', '[["HUF",100000,5]]', '{"HUF":9000000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-5', 6, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",200000,1]]', '{"HUF":9700000}', 'receipt', 'sale HUF 1000000x1 for 700000 stacked  dispensed 100000x1,200000x1 receipt %C3%A1ll%2F0042', '{"100":1,"200":1}', 'operator', 1);
INSERT INTO public.ledger_entries VALUES ('lane-5', 7, 1797588000000, 'sale', '[["EUR",10000,1]]', '[["HUF",100000,1],["HUF",200000,1]]', '{"HUF":9400000,"EUR":10000}', 'high-rate', 'sale EUR 10000x1 for 3900000 stacked  dispensed 100000x1,200000x1 receipt 43', '{"100":1,"200":1}', 'operator', 1);
INSERT INTO public.ledger_entries VALUES ('lane-5', 8, 1797588000000, 'cancel', '[["HUF",200000,1]]', '[["HUF",200000,1]]', '{"EUR":10000,"HUF":9400000}', 'cancel', 'cancel HUF 200000x1 receipt %C3%A1ll%2F0044', '{"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-5', 9, 1797588000000, 'payout', '[]', '[["HUF",200000,2]]', '{"EUR":10000,"HUF":9000000}', 'refund', 'payout HUF  for 400000 receipt v-1 refundOf %C3%A1ll%2F0042', '{"200":2}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-5', 10, 1797588000000, 'payout', '[]', '[["HUF",200000,2]]', '{"EUR":10000,"HUF":8600000}', 'too-much', 'payout HUF  for 400000 dispensed 200000x2 receipt v-1 refundOf %C3%A1ll%2F0042', '{"200":2}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-5', 11, 1797588000000, 'recount', '[]', '[]', '{"EUR":10000,"HUF":8600000}', 'count', 'adjustment cashbox HUF ', '{"id":"lane-5","name":null,"cashboxOnly":[],"maxChangePieces":null,"capacity":{},"maxPayout":null,"store":"station","safe":false,"retired":false,"stock":{"EUR":{"10":1},"HUF":{"100":28,"200":24,"1000":1}},"cashbox":{"EUR":{"10":1}},"openDifferences":0,"lastSequence":11,"lastClosing":null,"hasKey":false,"status":null}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-5', 12, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",200000,1]]', '{"EUR":10000,"HUF":9300000}', 'late-1', 'sale HUF 1000000x1 for 700000 stacked 1000000x1 dispensed 100000x1,200000x1 receipt late-1', '{"100":1,"200":1}', 'operator', 1);
INSERT INTO public.ledger_entries VALUES ('lane-5', 13, 1797588000000, 'recount', '[]', '[["HUF",1000000,1]]', '{"EUR":10000,"HUF":8300000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-5', 14, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",200000,1]]', '{"EUR":10000,"HUF":9000000}', 'late-2', 'sale HUF 1000000x1 for 700000 stacked 1000000x1 dispensed 100000x1,200000x1 receipt late-2', '{"100":1,"200":1}', 'operator', 1);
INSERT INTO public.ledger_entries VALUES ('lane-5', 15, 1797588000000, 'recount', '[]', '[["HUF",1000000,1]]', '{"EUR":10000,"HUF":8000000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 18, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",200000,1]]', '{"HUF":12500000}', 'evening-7', 'sale HUF 1000000x1 for 802000', '{"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 19, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1]]', '{"HUF":13400000}', 'evening-8', 'sale HUF 1000000x1 for 902000', '{"100":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 20, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",200000,1]]', '{"HUF":14100000}', 'evening-9', 'sale HUF 1000000x1 for 702000', '{"100":1,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 21, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",200000,1]]', '{"HUF":14900000}', 'evening-10', 'sale HUF 1000000x1 for 802000', '{"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 22, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1]]', '{"HUF":15800000}', 'evening-11', 'sale HUF 1000000x1 for 902000', '{"100":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 23, 1797588000000, 'sale', '[["EUR",2000,1]]', '[["HUF",200000,1]]', '{"HUF":15600000,"EUR":2000}', 'evening-euros', 'sale EUR 2000x1 for 579000', '{"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 25, 1797588000000, 'recount', '[]', '[]', '{"EUR":2000,"HUF":15600000}', NULL, NULL, NULL, 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 26, 1797588000000, 'recount', '[]', '[["HUF",1000000,1]]', '{"EUR":2000,"HUF":14600000}', NULL, NULL, NULL, 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 27, 1797588000000, 'withdrawal', '[]', '[["EUR",2000,1]]', '{"HUF":14600000}', NULL, NULL, NULL, 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 28, 1797588000000, 'withdrawal', '[]', '[["HUF",1000000,6]]', '{"HUF":8600000}', NULL, NULL, NULL, 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('lane-2', 29, 1797588000000, 'load', '[["HUF",100000,5]]', '[]', '{"HUF":9100000}', 'close', 'closing cashbox EUR 2000x1; cashbox HUF 1000000x1; takings EUR 2000x1; takings HUF 1000000x6; load HUF 100000x5', '1', 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('safe-1', 7, 1797588000000, 'load', '[["EUR",2000,1]]', '[]', '{"HUF":19400000,"EUR":2000}', NULL, NULL, NULL, 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('safe-1', 8, 1797588000000, 'load', '[["HUF",1000000,6]]', '[]', '{"HUF":25400000,"EUR":2000}', NULL, NULL, NULL, 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('safe-1', 9, 1797588000000, 'withdrawal', '[]', '[["HUF",100000,5]]', '{"HUF":24900000,"EUR":2000}', NULL, NULL, NULL, 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('safe-1', 11, 1797588000000, 'withdrawal', '[]', '[]', '{"EUR":2000,"HUF":18900000}', 'close', 'closing ', '1', 'clerk-1', 0);
INSERT INTO public.ledger_entries VALUES ('lane-1', 141, 1797588000000, 'withdrawal', '[]', '[]', '{"EUR":43000,"HUF":385065000}', 'close', 'closing day 2026-12-17', '1', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('safe-2', 1, 1797588000000, 'load', '[["HUF",100000,40],["HUF",200000,40]]', '[]', '{"HUF":12000000}', 'delivery', 'load HUF 100000x40,200000x40', '{"100":40,"200":40}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 1, 1797588000000, 'load', '[["HUF",100000,20],["HUF",200000,20]]', '[]', '{"HUF":6000000}', 'float', 'load HUF 100000x20,200000x20', '{"100":20,"200":20}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('safe-2', 2, 1797588000000, 'withdrawal', '[]', '[["HUF",100000,20],["HUF",200000,20]]', '{"HUF":6000000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 2, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",200000,1]]', '{"HUF":6700000}', 'yesterday', 'sale HUF 1000000x1 for 700000 dispensed 100000x1,200000x1', '{"100":1,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 19, 1797588000000, 'withdrawal', '[]', '[]', '{"EUR":2000,"HUF":7800000}', NULL, 'closing ', NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-4', 20, 1797588000000, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",200000,1]]', '{"EUR":2000,"HUF":8500000}', 'after-the-move', 'sale HUF 1000000x1 for 700000 dispensed 100000x1,200000x1', '{"100":1,"200":1}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('safe-2', 3, 1797588000000, 'withdrawal', '[]', '[]', '{"HUF":6000000}', 'close', 'closing ', '1', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('safe-3', 1, 1797588000000, 'load', '[["HUF",100000,60],["HUF",200000,60]]', '[]', '{"HUF":18000000}', 'delivery', 'load HUF 100000x60,200000x60', '{"100":60,"200":60}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-5', 1, 1797588000000, 'load', '[["HUF",100000,30],["HUF",200000,30]]', '[]', '{"HUF":9000000}', 'float', 'adjustment load HUF 100000x30,200000x30', '{"id":"lane-5","name":null,"cashboxOnly":[],"maxChangePieces":null,"capacity":{},"maxPayout":null,"store":"station","safe":false,"retired":false,"stock":{"HUF":{"100":30,"200":30}},"cashbox":{},"openDifferences":0,"lastSequence":1,"lastClosing":null,"hasKey":false,"status":null}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('safe-3', 2, 1797588000000, 'withdrawal', '[]', '[["HUF",100000,30],["HUF",200000,30]]', '{"HUF":9000000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-5', 2, 1797588000000, 'withdrawal', '[]', '[["HUF",100000,5]]', '{"HUF":8500000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-5', 3, 1797588000000, 'load', '[["HUF",200000,5]]', '[]', '{"HUF":9500000}', 'slip', 'adjustment takings HUF 100000x5; load HUF 200000x5', '{"id":"lane-5","name":null,"cashboxOnly":[],"maxChangePieces":null,"capacity":{},"maxPayout":null,"store":"station","safe":false,"retired":false,"stock":{"HUF":{"100":25,"200":35}},"cashbox":{},"openDifferences":0,"lastSequence":3,"lastClosing":null,"hasKey":false,"status":null}', 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('safe-3', 3, 1797588000000, 'load', '[["HUF",100000,5]]', '[]', '{"HUF":9500000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('safe-3', 4, 1797588000000, 'withdrawal', '[]', '[["HUF",200000,5]]', '{"HUF":8500000}', NULL, NULL, NULL, 'operator', 0);
INSERT INTO public.ledger_entries VALUES ('lane-5', 16, 1797588000000, 'withdrawal', '[]', '[]', '{"EUR":10000,"HUF":8000000}', 'close', 'closing ', '1', 'operator', 0);
INSERT INTO public.machines VALUES ('lane-3', NULL, '{}', NULL, NULL, 0, 0, '{}', '{}', 'main-street', 0, 1, 0, 0, 0);
INSERT INTO public.machines VALUES ('lane-4', NULL, '{}', NULL, NULL, 21, 1797588000000, '{"HUF":[[1000000,2]]}', '{"HUF":900000}', 'main-street', 0, 0, 19, 0, 0);
INSERT INTO public.machines VALUES ('safe-2', NULL, '{}', NULL, NULL, 3, 1797588000000, '{}', '{}', 'harbour', 1, 0, 0, 0, 0);
INSERT INTO public.machines VALUES ('safe-3', NULL, '{}', NULL, NULL, 6, 1797588000000, '{}', '{}', 'station', 1, 0, 0, 0, 0);
INSERT INTO public.machines VALUES ('lane-5', NULL, '{}', NULL, NULL, 16, 1797588000000, '{}', '{}', 'station', 0, 0, 0, 0, 0);
INSERT INTO public.machines VALUES ('lane-2', NULL, '{}', NULL, NULL, 30, 1797588000000, '{"HUF":[[1000000,10]]}', '{}', 'main-street', 0, 0, 0, 0, 0);
INSERT INTO public.machines VALUES ('safe-1', NULL, '{}', NULL, NULL, 11, 1797588000000, '{}', '{}', 'main-street', 1, 0, 0, 0, 0);
INSERT INTO public.machines VALUES ('default', NULL, '{}', NULL, NULL, 45, 1797588000000, '{}', '{}', NULL, 0, 0, NULL, 0, 0);
INSERT INTO public.machines VALUES ('lane-1', 'Főbejárat', '{"HUF":[10000000,20000000]}', 9, '56d25fa63c56b547f58b8db08c2fa046628ec578cf4990c081b1826a20585518', 141, 1797588000000, '{"HUF":[[100000,60],[500000,12],[1000000,12]]}', '{"HUF":3000000}', NULL, 0, 0, NULL, 0, 0);
INSERT INTO public.migrations VALUES (1, 1797552000000, 'CreateBooks1797552000000');
INSERT INTO public.migrations VALUES (2, 1797724800000, 'FollowHardware1797724800000');
INSERT INTO public.migrations VALUES (3, 1797811200000, 'KeepCashOffice1797811200000');
INSERT INTO public.migrations VALUES (4, 1797840000000, 'CatchUpBooks1797840000000');
INSERT INTO public.migrations VALUES (5, 1798588800000, 'TieToReceipts1798588800000');
INSERT INTO public.offset_sums VALUES ('lane-4', 5, 11, '[]', '[["HUF",1000000,2]]', '[]', '[["HUF",1000000,2]]');
INSERT INTO public.offset_sums VALUES ('lane-5', 11, 13, '[]', '[["HUF",1000000,1]]', '[]', '[["HUF",1000000,1]]');
INSERT INTO public.open_differences VALUES ('lane-1', 106, 100000);
INSERT INTO public.open_differences VALUES ('lane-1', 124, 100000);
INSERT INTO public.open_differences VALUES ('lane-1', 129, -100000);
INSERT INTO public.open_differences VALUES ('lane-1', 137, -200000);
INSERT INTO public.open_differences VALUES ('lane-4', 16, 100000);
INSERT INTO public.rates VALUES ('HUF', 'EUR', 389470000, 1797588000000);
INSERT INTO public.receipt_lines VALUES ('lane-5', 6, 'áll/0042', 1797588000000, 'HUF', 700000, 0);
INSERT INTO public.receipt_lines VALUES ('lane-5', 7, '43', 1797588000000, 'HUF', 3900000, 0);
INSERT INTO public.receipt_lines VALUES ('lane-5', 8, 'áll/0044', 1797588000000, 'HUF', 0, 0);
INSERT INTO public.receipt_lines VALUES ('lane-5', 9, 'v-1', 1797588000000, 'HUF', 0, 0);
INSERT INTO public.receipt_lines VALUES ('lane-5', 9, 'áll/0042', 1797588000000, 'HUF', 0, 400000);
INSERT INTO public.receipt_lines VALUES ('lane-5', 10, 'v-1', 1797588000000, 'HUF', 0, 0);
INSERT INTO public.receipt_lines VALUES ('lane-5', 10, 'áll/0042', 1797588000000, 'HUF', 0, 400000);
INSERT INTO public.receipt_lines VALUES ('lane-5', 12, 'late-1', 1797588000000, 'HUF', 700000, 0);
INSERT INTO public.receipt_lines VALUES ('lane-5', 14, 'late-2', 1797588000000, 'HUF', 700000, 0);
INSERT INTO public.sales VALUES ('lane-1', 2, 'HUF', 1000000, 2000000, 1368000, 'HUF', 630000);
INSERT INTO public.sales VALUES ('lane-1', 3, 'HUF', 1000000, 2000000, 1378000, 'HUF', 620000);
INSERT INTO public.sales VALUES ('lane-1', 4, 'HUF', 1000000, 5000000, 3296000, 'HUF', 1705000);
INSERT INTO public.sales VALUES ('lane-1', 5, 'HUF', 1000000, 200000, 114000, 'HUF', 85000);
INSERT INTO public.sales VALUES ('default', 2, 'HUF', 1000000, 1000000, 872000, 'HUF', 130000);
INSERT INTO public.sales VALUES ('default', 3, 'HUF', 1000000, 1000000, 662000, 'HUF', 340000);
INSERT INTO public.sales VALUES ('lane-1', 6, 'HUF', 1000000, 10000000, 9473000, 'HUF', 525000);
INSERT INTO public.sales VALUES ('lane-1', 7, 'HUF', 1000000, 500000, 304000, 'HUF', 195000);
INSERT INTO public.sales VALUES ('lane-1', 8, 'HUF', 1000000, 10000000, 9957000, 'HUF', 45000);
INSERT INTO public.sales VALUES ('lane-1', 9, 'EUR', 414000000, 2070000, 2019000, 'HUF', 50000);
INSERT INTO public.sales VALUES ('lane-1', 10, 'HUF', 1000000, 2000000, 1265000, 'HUF', 735000);
INSERT INTO public.sales VALUES ('lane-1', 11, 'HUF', 1000000, 500000, 252000, 'HUF', 250000);
INSERT INTO public.sales VALUES ('lane-1', 12, 'HUF', 1000000, 1000000, 581000, 'HUF', 420000);
INSERT INTO public.sales VALUES ('lane-1', 13, 'HUF', 1000000, 10000000, 9253000, 'HUF', 745000);
INSERT INTO public.sales VALUES ('default', 4, 'HUF', 1000000, 5000000, 3532000, 'HUF', 1470000);
INSERT INTO public.sales VALUES ('default', 5, 'EUR', 414000000, 828000, 327000, 'HUF', 500000);
INSERT INTO public.sales VALUES ('lane-1', 14, 'HUF', 1000000, 2000000, 301000, 'HUF', 1700000);
INSERT INTO public.sales VALUES ('default', 6, 'HUF', 1000000, 5000000, 4707000, 'HUF', 295000);
INSERT INTO public.sales VALUES ('lane-1', 16, 'EUR', 414000000, 2070000, 1733000, 'HUF', 335000);
INSERT INTO public.sales VALUES ('lane-1', 17, 'HUF', 1000000, 10000000, 8802000, 'HUF', 1200000);
INSERT INTO public.sales VALUES ('lane-1', 18, 'HUF', 1000000, 500000, 440000, 'HUF', 60000);
INSERT INTO public.sales VALUES ('default', 7, 'HUF', 1000000, 2000000, 1744000, 'HUF', 255000);
INSERT INTO public.sales VALUES ('lane-1', 19, 'HUF', 1000000, 200000, 34000, 'HUF', 165000);
INSERT INTO public.sales VALUES ('lane-1', 20, 'HUF', 1000000, 200000, 34000, 'HUF', 165000);
INSERT INTO public.sales VALUES ('default', 8, 'HUF', 1000000, 200000, 30000, 'HUF', 170000);
INSERT INTO public.sales VALUES ('lane-1', 22, 'HUF', 1000000, 1000000, 829000, 'HUF', 170000);
INSERT INTO public.sales VALUES ('default', 9, 'HUF', 1000000, 200000, 69000, 'HUF', 130000);
INSERT INTO public.sales VALUES ('lane-1', 23, 'HUF', 1000000, 1000000, 499000, 'HUF', 500000);
INSERT INTO public.sales VALUES ('lane-1', 24, 'HUF', 1000000, 1000000, 247000, 'HUF', 755000);
INSERT INTO public.sales VALUES ('lane-1', 25, 'HUF', 1000000, 1000000, 779000, 'HUF', 220000);
INSERT INTO public.sales VALUES ('lane-1', 26, 'HUF', 1000000, 1000000, 0, 'HUF', 1000000);
INSERT INTO public.sales VALUES ('lane-1', 27, 'HUF', 1000000, 5000000, 4338000, 'HUF', 660000);
INSERT INTO public.sales VALUES ('default', 10, 'HUF', 1000000, 5000000, 3262000, 'HUF', 1740000);
INSERT INTO public.sales VALUES ('lane-1', 28, 'HUF', 1000000, 1000000, 25000, 'HUF', 975000);
INSERT INTO public.sales VALUES ('lane-1', 29, 'HUF', 1000000, 1000000, 25000, 'HUF', 975000);
INSERT INTO public.sales VALUES ('lane-1', 31, 'HUF', 1000000, 1000000, 253000, 'HUF', 745000);
INSERT INTO public.sales VALUES ('lane-1', 32, 'HUF', 1000000, 200000, 48000, 'HUF', 150000);
INSERT INTO public.sales VALUES ('lane-1', 33, 'HUF', 1000000, 5000000, 4842000, 'HUF', 160000);
INSERT INTO public.sales VALUES ('lane-1', 34, 'HUF', 1000000, 1000000, 17000, 'HUF', 985000);
INSERT INTO public.sales VALUES ('default', 11, 'HUF', 1000000, 10000000, 8342000, 'HUF', 1660000);
INSERT INTO public.sales VALUES ('lane-1', 35, 'HUF', 1000000, 1000000, 160000, 'HUF', 840000);
INSERT INTO public.sales VALUES ('lane-1', 36, 'HUF', 1000000, 500000, 424000, 'HUF', 75000);
INSERT INTO public.sales VALUES ('lane-1', 37, 'HUF', 1000000, 500000, 85000, 'HUF', 415000);
INSERT INTO public.sales VALUES ('default', 12, 'HUF', 1000000, 2000000, 639000, 'HUF', 1360000);
INSERT INTO public.sales VALUES ('lane-1', 38, 'HUF', 1000000, 1000000, 29000, 'HUF', 970000);
INSERT INTO public.sales VALUES ('lane-1', 39, 'HUF', 1000000, 200000, 120000, 'HUF', 80000);
INSERT INTO public.sales VALUES ('default', 13, 'HUF', 1000000, 2000000, 1427000, 'HUF', 575000);
INSERT INTO public.sales VALUES ('lane-1', 40, 'HUF', 1000000, 5000000, 4497000, 'HUF', 505000);
INSERT INTO public.sales VALUES ('lane-1', 41, 'HUF', 1000000, 10000000, 8800000, 'HUF', 1200000);
INSERT INTO public.sales VALUES ('lane-1', 42, 'HUF', 1000000, 1000000, 459000, 'HUF', 540000);
INSERT INTO public.sales VALUES ('lane-1', 43, 'HUF', 1000000, 500000, 304000, 'HUF', 195000);
INSERT INTO public.sales VALUES ('default', 15, 'HUF', 1000000, 200000, 30000, 'HUF', 170000);
INSERT INTO public.sales VALUES ('lane-1', 44, 'HUF', 1000000, 5000000, 3184000, 'HUF', 1815000);
INSERT INTO public.sales VALUES ('lane-1', 45, 'HUF', 1000000, 2000000, 1464000, 'HUF', 535000);
INSERT INTO public.sales VALUES ('lane-1', 46, 'HUF', 1000000, 200000, 60000, 'HUF', 140000);
INSERT INTO public.sales VALUES ('default', 17, 'HUF', 1000000, 2000000, 1219000, 'HUF', 780000);
INSERT INTO public.sales VALUES ('lane-1', 47, 'HUF', 1000000, 2000000, 816000, 'HUF', 1185000);
INSERT INTO public.sales VALUES ('lane-1', 48, 'HUF', 1000000, 1000000, 768000, 'HUF', 230000);
INSERT INTO public.sales VALUES ('lane-1', 49, 'HUF', 1000000, 1000000, 813000, 'HUF', 185000);
INSERT INTO public.sales VALUES ('default', 18, 'HUF', 1000000, 2000000, 1616000, 'HUF', 385000);
INSERT INTO public.sales VALUES ('default', 19, 'EUR', 414000000, 2070000, 1914000, 'HUF', 155000);
INSERT INTO public.sales VALUES ('lane-1', 50, 'HUF', 1000000, 1000000, 554000, 'HUF', 445000);
INSERT INTO public.sales VALUES ('lane-1', 51, 'HUF', 1000000, 1000000, 956000, 'HUF', 45000);
INSERT INTO public.sales VALUES ('default', 20, 'HUF', 1000000, 2000000, 857000, 'HUF', 1145000);
INSERT INTO public.sales VALUES ('lane-1', 52, 'HUF', 1000000, 5000000, 4105000, 'HUF', 895000);
INSERT INTO public.sales VALUES ('default', 21, 'HUF', 1000000, 1000000, 526000, 'HUF', 475000);
INSERT INTO public.sales VALUES ('default', 22, 'HUF', 1000000, 1000000, 541000, 'HUF', 460000);
INSERT INTO public.sales VALUES ('lane-1', 53, 'HUF', 1000000, 1000000, 875000, 'HUF', 125000);
INSERT INTO public.sales VALUES ('lane-1', 54, 'HUF', 1000000, 2000000, 892000, 'HUF', 1110000);
INSERT INTO public.sales VALUES ('lane-1', 56, 'HUF', 1000000, 1000000, 686000, 'HUF', 315000);
INSERT INTO public.sales VALUES ('lane-1', 58, 'HUF', 1000000, 500000, 259000, 'HUF', 240000);
INSERT INTO public.sales VALUES ('lane-1', 59, 'EUR', 414000000, 828000, 258000, 'HUF', 570000);
INSERT INTO public.sales VALUES ('lane-1', 60, 'HUF', 1000000, 1000000, 459000, 'HUF', 540000);
INSERT INTO public.sales VALUES ('lane-1', 61, 'HUF', 1000000, 2000000, 1669000, 'HUF', 330000);
INSERT INTO public.sales VALUES ('lane-1', 62, 'HUF', 1000000, 2000000, 1439000, 'HUF', 560000);
INSERT INTO public.sales VALUES ('lane-1', 63, 'HUF', 1000000, 1000000, 305000, 'HUF', 695000);
INSERT INTO public.sales VALUES ('lane-1', 64, 'HUF', 1000000, 500000, 467000, 'HUF', 35000);
INSERT INTO public.sales VALUES ('lane-1', 65, 'EUR', 414000000, 4140000, 3801000, 'HUF', 340000);
INSERT INTO public.sales VALUES ('default', 23, 'HUF', 1000000, 500000, 19000, 'HUF', 480000);
INSERT INTO public.sales VALUES ('default', 24, 'EUR', 414000000, 2070000, 1730000, 'HUF', 340000);
INSERT INTO public.sales VALUES ('lane-1', 66, 'HUF', 1000000, 2000000, 948000, 'HUF', 1050000);
INSERT INTO public.sales VALUES ('lane-1', 67, 'HUF', 1000000, 10000000, 9210000, 'HUF', 790000);
INSERT INTO public.sales VALUES ('default', 25, 'HUF', 1000000, 10000000, 8297000, 'HUF', 1705000);
INSERT INTO public.sales VALUES ('default', 26, 'HUF', 1000000, 200000, 24000, 'HUF', 175000);
INSERT INTO public.sales VALUES ('lane-1', 68, 'HUF', 1000000, 10000000, 8250000, 'HUF', 1750000);
INSERT INTO public.sales VALUES ('lane-1', 69, 'EUR', 414000000, 828000, 79000, 'HUF', 750000);
INSERT INTO public.sales VALUES ('lane-1', 71, 'HUF', 1000000, 500000, 207000, 'HUF', 295000);
INSERT INTO public.sales VALUES ('lane-1', 72, 'HUF', 1000000, 500000, 398000, 'HUF', 100000);
INSERT INTO public.sales VALUES ('lane-1', 73, 'HUF', 1000000, 1000000, 801000, 'HUF', 200000);
INSERT INTO public.sales VALUES ('lane-1', 74, 'HUF', 1000000, 1000000, 0, 'HUF', 1000000);
INSERT INTO public.sales VALUES ('default', 27, 'HUF', 1000000, 1000000, 115000, 'HUF', 885000);
INSERT INTO public.sales VALUES ('lane-1', 75, 'HUF', 1000000, 10000000, 8246000, 'HUF', 1755000);
INSERT INTO public.sales VALUES ('lane-1', 76, 'HUF', 1000000, 500000, 355000, 'HUF', 145000);
INSERT INTO public.sales VALUES ('default', 28, 'HUF', 1000000, 500000, 157000, 'HUF', 345000);
INSERT INTO public.sales VALUES ('lane-1', 77, 'HUF', 1000000, 200000, 181000, 'HUF', 20000);
INSERT INTO public.sales VALUES ('lane-1', 78, 'HUF', 1000000, 5000000, 3537000, 'HUF', 1465000);
INSERT INTO public.sales VALUES ('default', 30, 'EUR', 414000000, 4140000, 3451000, 'HUF', 690000);
INSERT INTO public.sales VALUES ('default', 31, 'HUF', 1000000, 500000, 133000, 'HUF', 365000);
INSERT INTO public.sales VALUES ('lane-1', 79, 'HUF', 1000000, 200000, 179000, 'HUF', 20000);
INSERT INTO public.sales VALUES ('default', 32, 'HUF', 1000000, 1000000, 634000, 'HUF', 365000);
INSERT INTO public.sales VALUES ('default', 33, 'HUF', 1000000, 5000000, 4530000, 'HUF', 470000);
INSERT INTO public.sales VALUES ('lane-1', 80, 'HUF', 1000000, 200000, 144000, 'HUF', 55000);
INSERT INTO public.sales VALUES ('default', 34, 'EUR', 414000000, 4140000, 3901000, 'HUF', 240000);
INSERT INTO public.sales VALUES ('lane-1', 81, 'HUF', 1000000, 200000, 199000, 'HUF', 0);
INSERT INTO public.sales VALUES ('lane-1', 83, 'HUF', 1000000, 200000, 80000, 'HUF', 120000);
INSERT INTO public.sales VALUES ('lane-1', 84, 'HUF', 1000000, 1000000, 436000, 'HUF', 565000);
INSERT INTO public.sales VALUES ('default', 35, 'HUF', 1000000, 2000000, 1077000, 'HUF', 925000);
INSERT INTO public.sales VALUES ('default', 36, 'HUF', 1000000, 1000000, 234000, 'HUF', 765000);
INSERT INTO public.sales VALUES ('lane-1', 85, 'EUR', 414000000, 2070000, 1901000, 'HUF', 170000);
INSERT INTO public.sales VALUES ('default', 37, 'HUF', 1000000, 200000, 113000, 'HUF', 85000);
INSERT INTO public.sales VALUES ('lane-1', 86, 'HUF', 1000000, 1000000, 476000, 'HUF', 525000);
INSERT INTO public.sales VALUES ('lane-1', 87, 'HUF', 1000000, 500000, 472000, 'HUF', 30000);
INSERT INTO public.sales VALUES ('default', 38, 'HUF', 1000000, 1000000, 77000, 'HUF', 925000);
INSERT INTO public.sales VALUES ('lane-1', 88, 'HUF', 1000000, 5000000, 3492000, 'HUF', 1510000);
INSERT INTO public.sales VALUES ('default', 39, 'HUF', 1000000, 1000000, 53000, 'HUF', 945000);
INSERT INTO public.sales VALUES ('default', 40, 'HUF', 1000000, 1000000, 100000, 'HUF', 900000);
INSERT INTO public.sales VALUES ('lane-1', 89, 'HUF', 1000000, 200000, 81000, 'HUF', 120000);
INSERT INTO public.sales VALUES ('default', 42, 'HUF', 1000000, 5000000, 4675000, 'HUF', 325000);
INSERT INTO public.sales VALUES ('lane-1', 90, 'HUF', 1000000, 500000, 350000, 'HUF', 150000);
INSERT INTO public.sales VALUES ('lane-1', 91, 'HUF', 1000000, 1000000, 366000, 'HUF', 635000);
INSERT INTO public.sales VALUES ('lane-1', 93, 'HUF', 1000000, 1000000, 379000, 'HUF', 620000);
INSERT INTO public.sales VALUES ('lane-1', 98, 'HUF', 1000000, 2000000, 1850000, 'HUF', 150000);
INSERT INTO public.sales VALUES ('lane-1', 99, 'EUR', 389470000, 1947350, 1500000, 'HUF', 445000);
INSERT INTO public.sales VALUES ('lane-1', 102, 'HUF', 1000000, 1000000, 400000, 'HUF', 600000);
INSERT INTO public.sales VALUES ('lane-1', 106, 'HUF', 1000000, 500000, 200000, 'HUF', 200000);
INSERT INTO public.sales VALUES ('lane-1', 109, 'HUF', 1000000, 2000000, 1850000, 'HUF', 150000);
INSERT INTO public.sales VALUES ('lane-1', 110, 'EUR', 389470000, 1947350, 1501000, 'HUF', 445000);
INSERT INTO public.sales VALUES ('lane-1', 113, 'HUF', 1000000, 1000000, 400000, 'HUF', 600000);
INSERT INTO public.sales VALUES ('lane-1', 117, 'HUF', 1000000, 500000, 200000, 'HUF', 300000);
INSERT INTO public.sales VALUES ('lane-1', 120, 'HUF', 1000000, 2000000, 1850000, 'HUF', 150000);
INSERT INTO public.sales VALUES ('lane-1', 121, 'EUR', 389470000, 1947350, 1502000, 'HUF', 445000);
INSERT INTO public.sales VALUES ('lane-1', 124, 'HUF', 1000000, 1000000, 400000, 'HUF', 600000);
INSERT INTO public.sales VALUES ('lane-1', 129, 'HUF', 1000000, 500000, 200000, 'HUF', 400000);
INSERT INTO public.sales VALUES ('lane-1', 132, 'HUF', 1000000, 2000000, 1850000, 'HUF', 150000);
INSERT INTO public.sales VALUES ('lane-1', 133, 'EUR', 389470000, 1947350, 1503000, 'HUF', 445000);
INSERT INTO public.sales VALUES ('lane-1', 135, 'HUF', 1000000, 1000000, 400000, 'HUF', 600000);
INSERT INTO public.sales VALUES ('lane-1', 137, 'HUF', 1000000, 500000, 200000, 'HUF', 500000);
INSERT INTO public.sales VALUES ('lane-2', 2, 'HUF', 1000000, 500000, 400000, 'HUF', 100000);
INSERT INTO public.sales VALUES ('lane-2', 4, 'HUF', 1000000, 200000, 100000, 'HUF', 100000);
INSERT INTO public.sales VALUES ('lane-2', 11, 'HUF', 1000000, 1000000, 702000, 'HUF', 300000);
INSERT INTO public.sales VALUES ('lane-2', 12, 'HUF', 1000000, 1000000, 802000, 'HUF', 200000);
INSERT INTO public.sales VALUES ('lane-2', 13, 'HUF', 1000000, 1000000, 902000, 'HUF', 100000);
INSERT INTO public.sales VALUES ('lane-2', 14, 'HUF', 1000000, 1000000, 702000, 'HUF', 300000);
INSERT INTO public.sales VALUES ('lane-2', 15, 'HUF', 1000000, 1000000, 802000, 'HUF', 200000);
INSERT INTO public.sales VALUES ('lane-2', 16, 'HUF', 1000000, 1000000, 902000, 'HUF', 100000);
INSERT INTO public.sales VALUES ('lane-2', 17, 'HUF', 1000000, 1000000, 702000, 'HUF', 300000);
INSERT INTO public.sales VALUES ('lane-2', 18, 'HUF', 1000000, 1000000, 802000, 'HUF', 200000);
INSERT INTO public.sales VALUES ('lane-2', 19, 'HUF', 1000000, 1000000, 902000, 'HUF', 100000);
INSERT INTO public.sales VALUES ('lane-2', 20, 'HUF', 1000000, 1000000, 702000, 'HUF', 300000);
INSERT INTO public.sales VALUES ('lane-2', 21, 'HUF', 1000000, 1000000, 802000, 'HUF', 200000);
INSERT INTO public.sales VALUES ('lane-2', 22, 'HUF', 1000000, 1000000, 902000, 'HUF', 100000);
INSERT INTO public.sales VALUES ('lane-2', 23, 'EUR', 389470000, 778940, 579000, 'HUF', 200000);
INSERT INTO public.sales VALUES ('lane-4', 2, 'HUF', 1000000, 1000000, 700000, 'HUF', 300000);
INSERT INTO public.sales VALUES ('lane-4', 6, 'HUF', 1000000, 1000000, 700000, 'HUF', 300000);
INSERT INTO public.sales VALUES ('lane-4', 9, 'HUF', 1000000, 1000000, 700000, 'HUF', 300000);
INSERT INTO public.sales VALUES ('lane-4', 12, 'EUR', 400000000, 800000, 600000, 'HUF', 200000);
INSERT INTO public.sales VALUES ('lane-4', 18, 'HUF', 1000000, 500000, 300000, 'HUF', 200000);
INSERT INTO public.sales VALUES ('lane-4', 20, 'HUF', 1000000, 1000000, 700000, 'HUF', 300000);
INSERT INTO public.sales VALUES ('lane-5', 6, 'HUF', 1000000, 1000000, 700000, 'HUF', 300000);
INSERT INTO public.sales VALUES ('lane-5', 7, 'EUR', 420000000, 4200000, 3900000, 'HUF', 300000);
INSERT INTO public.sales VALUES ('lane-5', 12, 'HUF', 1000000, 1000000, 700000, 'HUF', 300000);
INSERT INTO public.sales VALUES ('lane-5', 14, 'HUF', 1000000, 1000000, 700000, 'HUF', 300000);
INSERT INTO public.sessions VALUES ('d0fdc8f0012968047d2dbbd9f4117b13882141105b9492255018f2995391ee9c', 'clerk-1', 1797588000000, 1797588900000);
INSERT INTO public.sessions VALUES ('628e7214e74bde6cf44f25dbf370579fe51e9a45b64fc0fd3f34ed3469119731', 'manager-1', 1797588000000, 1797588900000);
INSERT INTO public.sign_in_failures VALUES ('ed380416ab43785f507c1622ab1deca4e6d46880b4ea591fcd383a702168d282', 1, 1, 1797588000000, NULL);
INSERT INTO public.staff VALUES ('clerk-1', 'The clerk-1', 'clerk', '["main-street"]', 0, 'scrypt$32768$8$3$Jug0TtG+daY53fVWjNuVYQ==$9ocUs/bZJDPWde1o03XsjQYTfwrxYii1w/Bg6Tb0sZ0=', NULL, NULL);
INSERT INTO public.staff VALUES ('manager-1', 'The manager-1', 'manager', NULL, 0, 'scrypt$32768$8$3$PrmUKjfMBn2IHq2QIqxapw==$i6He8OjkFSmC9vxuWmig3p5XM8YFVjLrCvT8qOxsMzo=', NULL, NULL);
INSERT INTO public.staff VALUES ('leaver', 'Left', 'auditor', NULL, 1, NULL, NULL, NULL);
INSERT INTO public.staff VALUES ('warehouse', 'Warehouse', 'auditor', NULL, 0, NULL, NULL, '605995ba7bc5669fb6c1c5a1971201f9c68e8b92d9f6ff1b4650de2418580571');
INSERT INTO public.stock VALUES ('default', 'HUF', 5000, 3, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 50000, 0, 0);
INSERT INTO public.stock VALUES ('default', 'EUR', 10000, 1, 0);
INSERT INTO public.stock VALUES ('lane-1', 'EUR', 10000, 0, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 10000000, 0, 0);
INSERT INTO public.stock VALUES ('lane-1', 'EUR', 5000, 7, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 5000, 55, 0);
INSERT INTO public.stock VALUES ('lane-1', 'EUR', 2000, 4, 0);
INSERT INTO public.stock VALUES ('lane-4', 'EUR', 2000, 1, 1);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 50000, 50, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 20000, 142, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 10000, 125, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 2000000, 25, 0);
INSERT INTO public.stock VALUES ('lane-4', 'HUF', 500000, 1, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 200000, 174, 0);
INSERT INTO public.stock VALUES ('lane-4', 'HUF', 1000000, 4, 2);
INSERT INTO public.stock VALUES ('lane-4', 'HUF', 100000, 14, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 20000000, 0, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 100000, 54, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 500000, 36, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 1000000, 74, 3);
INSERT INTO public.stock VALUES ('lane-4', 'HUF', 200000, 13, 0);
INSERT INTO public.stock VALUES ('lane-2', 'HUF', 500000, 0, 0);
INSERT INTO public.stock VALUES ('safe-1', 'HUF', 500000, 21, 21);
INSERT INTO public.stock VALUES ('safe-1', 'HUF', 200000, 30, 30);
INSERT INTO public.stock VALUES ('safe-3', 'HUF', 200000, 30, 30);
INSERT INTO public.stock VALUES ('safe-3', 'HUF', 100000, 30, 30);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 5000000, 6, 0);
INSERT INTO public.stock VALUES ('default', 'EUR', 2000, 1, 0);
INSERT INTO public.stock VALUES ('lane-5', 'EUR', 10000, 1, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 10000, 13, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 500000, 9, 0);
INSERT INTO public.stock VALUES ('lane-5', 'HUF', 1000000, 1, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 1000000, 10, 0);
INSERT INTO public.stock VALUES ('lane-5', 'HUF', 100000, 26, 0);
INSERT INTO public.stock VALUES ('lane-5', 'HUF', 200000, 22, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 5000000, 2, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 200000, 8, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 100000, 11, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 20000, 6, 0);
INSERT INTO public.stock VALUES ('lane-2', 'HUF', 200000, 12, 0);
INSERT INTO public.stock VALUES ('lane-2', 'HUF', 1000000, 5, 0);
INSERT INTO public.stock VALUES ('lane-2', 'EUR', 2000, 0, 0);
INSERT INTO public.stock VALUES ('lane-2', 'HUF', 100000, 17, 0);
INSERT INTO public.stock VALUES ('safe-1', 'EUR', 2000, 1, 1);
INSERT INTO public.stock VALUES ('safe-1', 'HUF', 100000, 24, 24);
INSERT INTO public.stock VALUES ('safe-1', 'HUF', 1000000, 0, 0);
INSERT INTO public.stock VALUES ('default', 'EUR', 5000, 2, 0);
INSERT INTO public.stock VALUES ('safe-2', 'HUF', 100000, 20, 20);
INSERT INTO public.stock VALUES ('safe-2', 'HUF', 200000, 20, 20);
INSERT INTO public.stock VALUES ('default', 'HUF', 10000000, 2, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 2000000, 108, 0);
INSERT INTO public.stores VALUES ('main-street', 'Fő utca', '{"HUF":500000}', 'safe-1', '{}');
INSERT INTO public.stores VALUES ('harbour', 'Kikötő', '{"HUF":200000}', 'safe-2', '{"HUF":[[100000,20]]}');
INSERT INTO public.stores VALUES ('station', 'Állomás', '{"HUF":100000}', 'safe-3', '{}');
SELECT pg_catalog.setval('public.events_id_seq', 26, true);
SELECT pg_catalog.setval('public.migrations_id_seq', 5, true);
ALTER TABLE ONLY public.open_differences
    ADD CONSTRAINT "PK_07f5074bd2fbfba69398f9f2502" PRIMARY KEY (machine_id, sequence);
ALTER TABLE ONLY public.closings
    ADD CONSTRAINT "PK_1d173b3291c1298ad836d91829b" PRIMARY KEY (machine_id, number);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT "PK_40731c7151fe4be3116e45ddf73" PRIMARY KEY (id);
ALTER TABLE ONLY public.rates
    ADD CONSTRAINT "PK_79d919c7b92d5562b2d95d2e69f" PRIMARY KEY (default_currency, currency);
ALTER TABLE ONLY public.stores
    ADD CONSTRAINT "PK_7aa6e7d71fa7acdd7ca43d7c9cb" PRIMARY KEY (id);
ALTER TABLE ONLY public.machines
    ADD CONSTRAINT "PK_7b0817c674bb984650c5274e713" PRIMARY KEY (id);
ALTER TABLE ONLY public.lane_statuses
    ADD CONSTRAINT "PK_83d497b90a7ca0b96c7e02229aa" PRIMARY KEY (machine_id);
ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT "PK_8c82d7f526340ab734260ea46be" PRIMARY KEY (id);
ALTER TABLE ONLY public.feed_spans
    ADD CONSTRAINT "PK_934ad0008293aaa44ce5b432718" PRIMARY KEY (first_position);
ALTER TABLE ONLY public.entry_links
    ADD CONSTRAINT "PK_9a359d6d72f3fadef39855dad07" PRIMARY KEY (machine_id, sequence);
ALTER TABLE ONLY public.ledger_entries
    ADD CONSTRAINT "PK_a17278ef4d73d954ce5824ca1fc" PRIMARY KEY (machine_id, sequence);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT "PK_abaa9e068cdd390bc5210f79884" PRIMARY KEY (token_hash);
ALTER TABLE ONLY public.entry_details
    ADD CONSTRAINT "PK_b19067178df18fe05c6b0715286" PRIMARY KEY (machine_id, sequence);
ALTER TABLE ONLY public.sales
    ADD CONSTRAINT "PK_b193ec326d97eca4574c190a684" PRIMARY KEY (machine_id, sequence);
ALTER TABLE ONLY public.stock
    ADD CONSTRAINT "PK_c0cd518c1304b77abfea791a009" PRIMARY KEY (machine_id, currency, denomination);
ALTER TABLE ONLY public.receipt_lines
    ADD CONSTRAINT "PK_cced070e8043e8160ef5b14601c" PRIMARY KEY (machine_id, sequence, receipt_key);
ALTER TABLE ONLY public.sign_in_failures
    ADD CONSTRAINT "PK_dcecd6f8cbbae318d7af519c79f" PRIMARY KEY (id_hash);
ALTER TABLE ONLY public.staff
    ADD CONSTRAINT "PK_e4ee98bb552756c180aec1e854a" PRIMARY KEY (id);
ALTER TABLE ONLY public.offset_sums
    ADD CONSTRAINT "PK_e4f5cc8cd1bd919a134158e1512" PRIMARY KEY (machine_id, sequence);
CREATE INDEX closings_by_day ON public.closings USING btree (day, at_ms, machine_id, number);
CREATE INDEX closings_of_machine ON public.closings USING btree (machine_id, day, at_ms, number);
CREATE INDEX closings_of_store ON public.closings USING btree (store_id, day, at_ms, machine_id, number);
CREATE INDEX closings_of_store_by_time ON public.closings USING btree (store_id, at_ms);
CREATE INDEX closings_pending ON public.closings USING btree (day, at_ms, machine_id, number) WHERE ((needs_approval = 1) AND (approved_at_ms IS NULL));
CREATE INDEX closings_pending_of_store ON public.closings USING btree (store_id, day, at_ms, machine_id, number) WHERE ((needs_approval = 1) AND (approved_at_ms IS NULL));
CREATE INDEX entry_details_by_reference ON public.entry_details USING btree (machine_id, refers_to) WHERE (refers_to IS NOT NULL);
CREATE INDEX entry_details_of_counts ON public.entry_details USING btree (machine_id, basis, sequence) WHERE (basis = 'count'::text);
CREATE INDEX entry_details_of_finds ON public.entry_details USING btree (machine_id, sequence, cashbox_out, basis, refers_to, note) WHERE (((cashbox_out <> '[]'::text) AND ((basis = 'device'::text) OR (refers_to IS NOT NULL))) OR (note = 'Paid out, though the books did not hold them.'::text));
CREATE INDEX entry_links_by_offset ON public.entry_links USING btree (machine_id, offsets, sequence) WHERE (offsets IS NOT NULL);
CREATE UNIQUE INDEX entry_links_by_reversed ON public.entry_links USING btree (machine_id, reverses) WHERE (reverses IS NOT NULL);
CREATE INDEX events_of_subject ON public.events USING btree (kind, subject, at_ms);
CREATE UNIQUE INDEX feed_spans_of_machine ON public.feed_spans USING btree (machine_id, last_sequence);
CREATE UNIQUE INDEX ledger_entries_by_key ON public.ledger_entries USING btree (machine_id, idempotency_key) WHERE (idempotency_key IS NOT NULL);
CREATE INDEX ledger_entries_by_kind ON public.ledger_entries USING btree (machine_id, kind, sequence) WHERE (kind <> 'sale'::text);
CREATE INDEX machines_of_store ON public.machines USING btree (store_id, id);
CREATE INDEX receipt_lines_by_key ON public.receipt_lines USING btree (receipt_key, at_ms, machine_id, sequence);
CREATE INDEX sessions_of_staff ON public.sessions USING btree (staff_id, expires_at_ms);
CREATE INDEX sign_in_failures_by_age ON public.sign_in_failures USING btree (is_known, last_at_ms);
CREATE UNIQUE INDEX staff_by_key ON public.staff USING btree (key_hash) WHERE (key_hash IS NOT NULL);
ALTER TABLE ONLY public.closings
    ADD CONSTRAINT closings_machine FOREIGN KEY (machine_id) REFERENCES public.machines(id);
ALTER TABLE ONLY public.entry_details
    ADD CONSTRAINT entry_details_entry FOREIGN KEY (machine_id, sequence) REFERENCES public.ledger_entries(machine_id, sequence);
ALTER TABLE ONLY public.entry_links
    ADD CONSTRAINT entry_links_entry FOREIGN KEY (machine_id, sequence) REFERENCES public.ledger_entries(machine_id, sequence);
ALTER TABLE ONLY public.ledger_entries
    ADD CONSTRAINT ledger_entries_machine FOREIGN KEY (machine_id) REFERENCES public.machines(id);
ALTER TABLE ONLY public.offset_sums
    ADD CONSTRAINT offset_sums_entry FOREIGN KEY (machine_id, sequence) REFERENCES public.ledger_entries(machine_id, sequence);
ALTER TABLE ONLY public.open_differences
    ADD CONSTRAINT open_differences_entry FOREIGN KEY (machine_id, sequence) REFERENCES public.ledger_entries(machine_id, sequence);
ALTER TABLE ONLY public.receipt_lines
    ADD CONSTRAINT receipt_lines_entry FOREIGN KEY (machine_id, sequence) REFERENCES public.ledger_entries(machine_id, sequence);
ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_entry FOREIGN KEY (machine_id, sequence) REFERENCES public.ledger_entries(machine_id, sequence);
ALTER TABLE ONLY public.stock
    ADD CONSTRAINT stock_machine FOREIGN KEY (machine_id) REFERENCES public.machines(id);
