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
    figures text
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
    reply text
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
    max_payout text DEFAULT '{}'::text NOT NULL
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
CREATE TABLE public.open_differences (
    machine_id text NOT NULL,
    sequence bigint NOT NULL,
    owed bigint NOT NULL
);
CREATE TABLE public.rates (
    default_currency text NOT NULL,
    currency text NOT NULL,
    rate bigint NOT NULL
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
CREATE TABLE public.stock (
    machine_id text NOT NULL,
    currency text NOT NULL,
    denomination bigint NOT NULL,
    count integer NOT NULL,
    cashbox integer DEFAULT 0 NOT NULL,
    CONSTRAINT stock_count_not_negative CHECK ((count >= 0))
);
ALTER TABLE ONLY public.migrations ALTER COLUMN id SET DEFAULT nextval('public.migrations_id_seq'::regclass);
INSERT INTO public.entry_details VALUES ('default', 43, '[]', '[]', 'HUF', 0, NULL, 'count', NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 94, '[]', '[]', 'HUF', 0, NULL, 'count', NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 96, '[]', '[]', NULL, 0, NULL, NULL, 'Győző', NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 97, '[["HUF",100000,14],["HUF",500000,9],["HUF",1000000,9]]', '[]', NULL, 0, NULL, NULL, 'Győző', NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 98, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 100, '[["HUF",500000,2]]', '[]', 'HUF', 0, NULL, NULL, NULL, '{"cancel":{"currency":"HUF","rate":1000000,"paid":1000000,"rounding":0}}');
INSERT INTO public.entry_details VALUES ('lane-1', 101, '[]', '[]', 'HUF', 0, NULL, NULL, 'deposit', '{"payout":{"amount":0,"rounding":0}}');
INSERT INTO public.entry_details VALUES ('lane-1', 102, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 103, '[]', '[]', 'HUF', 600000, 102, 'device', NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 104, '[]', '[]', 'HUF', -100000, 102, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 105, '[]', '[]', 'HUF', 0, 102, NULL, 'written off', NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 106, '[["HUF",500000,1]]', '[]', 'HUF', 100000, NULL, 'device', NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 107, '[]', '[["HUF",100000,14],["HUF",500000,12],["HUF",1000000,11]]', NULL, 0, NULL, NULL, 'Győző', NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 108, '[["HUF",100000,14],["HUF",500000,9],["HUF",1000000,9]]', '[]', NULL, 0, NULL, NULL, 'Győző', NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 109, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 111, '[]', '[]', 'HUF', 0, NULL, NULL, NULL, '{"cancel":{"currency":"EUR","rate":389470000,"paid":778940,"rounding":-1060}}');
INSERT INTO public.entry_details VALUES ('lane-1', 112, '[]', '[]', 'HUF', 0, NULL, NULL, 'deposit', '{"payout":{"amount":1001000,"rounding":1000}}');
INSERT INTO public.entry_details VALUES ('lane-1', 113, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 114, '[]', '[]', 'HUF', 400000, 113, 'device', NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 115, '[]', '[]', 'HUF', -100000, 113, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 116, '[]', '[]', 'HUF', 0, 113, NULL, 'written off', NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 117, '[["HUF",500000,1]]', '[]', 'HUF', 0, NULL, 'device', NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 118, '[]', '[["HUF",100000,14],["HUF",500000,10],["HUF",1000000,11]]', NULL, 0, NULL, NULL, 'Győző', NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 119, '[["HUF",100000,13],["HUF",500000,9],["HUF",1000000,9]]', '[]', NULL, 0, NULL, NULL, 'Győző', NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 120, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 122, '[["HUF",500000,2]]', '[]', 'HUF', 0, NULL, NULL, NULL, '{"cancel":{"currency":"HUF","rate":1000000,"paid":1000000,"rounding":0}}');
INSERT INTO public.entry_details VALUES ('lane-1', 123, '[]', '[]', 'HUF', 0, NULL, NULL, 'deposit', '{"payout":{"amount":2002000,"rounding":2000}}');
INSERT INTO public.entry_details VALUES ('lane-1', 124, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 125, '[]', '[]', 'HUF', 0, NULL, 'count', NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 126, '[]', '[]', 'HUF', 200000, 124, 'device', NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 127, '[]', '[]', NULL, 0, NULL, NULL, 'Offsets the correction of entry 124: a later count has found the same.', NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 128, '[]', '[]', 'HUF', -100000, 124, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 129, '[["HUF",500000,1]]', '[]', 'HUF', -100000, NULL, 'device', NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 130, '[]', '[["HUF",100000,13],["HUF",500000,12],["HUF",1000000,11]]', NULL, 0, NULL, NULL, 'Győző', NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 131, '[["HUF",100000,8],["HUF",500000,9],["HUF",1000000,9]]', '[]', NULL, 0, NULL, NULL, 'Győző', NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 132, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 134, '[]', '[]', 'HUF', 0, NULL, NULL, NULL, '{"cancel":{"currency":"EUR","rate":389470000,"paid":778940,"rounding":-1060}}');
INSERT INTO public.entry_details VALUES ('lane-1', 135, '[["HUF",1000000,1]]', '[]', 'HUF', 0, NULL, NULL, NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 136, '[]', '[]', 'HUF', 0, 135, 'device', NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 137, '[["HUF",500000,1]]', '[]', 'HUF', -200000, NULL, 'device', NULL, NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 138, '[]', '[]', NULL, 0, NULL, NULL, 'Paid out, though the books did not hold them.', NULL);
INSERT INTO public.entry_details VALUES ('lane-1', 139, '[]', '[]', 'HUF', 0, NULL, 'device', NULL, '{"payout":{"amount":20000000,"rounding":0}}');
INSERT INTO public.entry_details VALUES ('lane-1', 140, '[]', '[["HUF",100000,8],["HUF",500000,10],["HUF",1000000,8]]', NULL, 0, NULL, 'count', NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('default', 1, 1797743044943, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"HUF":38210000}', 'float', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":14,"10":14,"20":20,"50":14,"100":14,"200":20,"500":9,"1000":9,"2000":9}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 1, 1797743044955, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"HUF":38210000}', 'float', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":14,"10":14,"20":20,"50":14,"100":14,"200":20,"500":9,"1000":9,"2000":9}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 2, 1797743044999, 'sale', '[["HUF",2000000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",100000,1],["HUF",500000,1]]', '{"HUF":39580000}', 'receipt-0', 'sale HUF 2000000x1 for 1368000', '{"10":1,"20":1,"100":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 3, 1797743045062, 'sale', '[["HUF",2000000,1]]', '[["HUF",20000,1],["HUF",200000,3]]', '{"HUF":40960000}', 'receipt-1', 'sale HUF 2000000x1 for 1378000', '{"20":1,"200":3}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 4, 1797743045081, 'sale', '[["HUF",5000000,1]]', '[["HUF",5000,1],["HUF",200000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"HUF":44255000}', 'receipt-2', 'sale HUF 5000000x1 for 3296000', '{"5":1,"200":1,"500":1,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 5, 1797743045098, 'sale', '[["HUF",200000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",50000,1]]', '{"HUF":44370000}', 'receipt-3', 'sale HUF 200000x1 for 114000', '{"5":1,"10":1,"20":1,"50":1}');
INSERT INTO public.ledger_entries VALUES ('default', 2, 1797743045114, 'sale', '[["HUF",1000000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",100000,1]]', '{"HUF":39080000}', NULL, 'sale HUF 1000000x1 for 872000', NULL);
INSERT INTO public.ledger_entries VALUES ('default', 3, 1797743045130, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,2],["HUF",100000,1],["HUF",200000,1]]', '{"HUF":39740000}', NULL, 'sale HUF 1000000x1 for 662000', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 6, 1797743045146, 'sale', '[["HUF",10000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",500000,1]]', '{"HUF":53845000}', 'receipt-6', 'sale HUF 10000000x1 for 9473000', '{"5":1,"20":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 7, 1797743045159, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",50000,1],["HUF",100000,1]]', '{"HUF":54150000}', 'receipt-7', 'sale HUF 500000x1 for 304000', '{"5":1,"20":2,"50":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 8, 1797743045175, 'sale', '[["HUF",10000000,1]]', '[["HUF",5000,1],["HUF",20000,2]]', '{"HUF":64105000}', 'receipt-8', 'sale HUF 10000000x1 for 9957000', '{"5":1,"20":2}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 9, 1797743045197, 'sale', '[["EUR",5000,1]]', '[["HUF",50000,1]]', '{"HUF":64055000,"EUR":5000}', 'receipt-9', 'sale EUR 5000x1 for 2019000', '{"50":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 10, 1797743045210, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":5000,"HUF":65320000}', 'receipt-10', 'sale HUF 2000000x1 for 1265000', '{"5":1,"10":1,"20":1,"200":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 11, 1797743045216, 'sale', '[["HUF",500000,1]]', '[["HUF",50000,1],["HUF",200000,1]]', '{"EUR":5000,"HUF":65570000}', 'receipt-11', 'sale HUF 500000x1 for 252000', '{"50":1,"200":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 12, 1797743045235, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,1],["HUF",200000,2]]', '{"EUR":5000,"HUF":66150000}', 'receipt-12', 'sale HUF 1000000x1 for 581000', '{"20":1,"200":2}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 13, 1797743045250, 'sale', '[["HUF",10000000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":5000,"HUF":75405000}', 'receipt-13', 'sale HUF 10000000x1 for 9253000', '{"5":1,"20":2,"200":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('default', 4, 1797743045268, 'sale', '[["HUF",5000000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",200000,2],["HUF",1000000,1]]', '{"HUF":43270000}', 'receipt-14', 'sale HUF 5000000x1 for 3532000', '{"20":1,"50":1,"200":2,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('default', 5, 1797743045275, 'sale', '[["EUR",2000,1]]', '[["HUF",500000,1]]', '{"HUF":42770000,"EUR":2000}', 'receipt-15', 'sale EUR 2000x1 for 327000', '{"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 14, 1797743045282, 'sale', '[["HUF",2000000,1]]', '[["HUF",200000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"EUR":5000,"HUF":75705000}', 'receipt-16', 'sale HUF 2000000x1 for 301000', '{"200":1,"500":1,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 15, 1797743045289, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":5000,"HUF":113915000}', 'refill-16', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":21,"10":25,"20":28,"50":24,"100":26,"200":31,"500":14,"1000":17,"2000":22,"5000":1,"10000":3}');
INSERT INTO public.ledger_entries VALUES ('default', 6, 1797743045302, 'sale', '[["HUF",5000000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",50000,1],["HUF",200000,1]]', '{"EUR":2000,"HUF":47475000}', 'receipt-17', 'sale HUF 5000000x1 for 4707000', '{"5":1,"20":2,"50":1,"200":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 16, 1797743045311, 'sale', '[["EUR",5000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":10000,"HUF":113580000}', 'receipt-18', 'sale EUR 5000x1 for 1733000', '{"5":1,"10":1,"20":1,"100":1,"200":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 17, 1797743045316, 'sale', '[["HUF",10000000,1]]', '[["HUF",200000,1],["HUF",1000000,1]]', '{"EUR":10000,"HUF":122380000}', 'receipt-19', 'sale HUF 10000000x1 for 8802000', '{"200":1,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 18, 1797743045325, 'sale', '[["HUF",500000,1]]', '[["HUF",10000,1],["HUF",50000,1]]', '{"EUR":10000,"HUF":122820000}', 'receipt-20', 'sale HUF 500000x1 for 440000', '{"10":1,"50":1}');
INSERT INTO public.ledger_entries VALUES ('default', 7, 1797743045334, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",50000,1],["HUF",200000,1]]', '{"EUR":2000,"HUF":49220000}', 'receipt-21', 'sale HUF 2000000x1 for 1744000', '{"5":1,"50":1,"200":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 19, 1797743045341, 'sale', '[["HUF",200000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":122855000}', NULL, 'sale HUF 200000x1 for 34000', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 20, 1797743045348, 'sale', '[["HUF",200000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":122890000}', NULL, 'sale HUF 200000x1 for 34000', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 21, 1797743045362, 'withdrawal', '[]', '[["HUF",1000000,4],["HUF",5000000,1]]', '{"EUR":10000,"HUF":113890000}', NULL, 'withdrawal HUF 1000000x4,5000000x1', NULL);
INSERT INTO public.ledger_entries VALUES ('default', 8, 1797743045373, 'sale', '[["HUF",200000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":2000,"HUF":49250000}', 'receipt-23', 'sale HUF 200000x1 for 30000', '{"20":1,"50":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 22, 1797743045381, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":114720000}', 'receipt-24', 'sale HUF 1000000x1 for 829000', '{"20":1,"50":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('default', 9, 1797743045391, 'sale', '[["HUF",200000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",100000,1]]', '{"EUR":2000,"HUF":49320000}', 'receipt-25', 'sale HUF 200000x1 for 69000', '{"10":1,"20":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 23, 1797743045430, 'sale', '[["HUF",1000000,1]]', '[["HUF",500000,1]]', '{"EUR":10000,"HUF":115220000}', 'receipt-27', 'sale HUF 1000000x1 for 499000', '{"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 24, 1797743045435, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",50000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":10000,"HUF":115465000}', 'receipt-28', 'sale HUF 1000000x1 for 247000', '{"5":1,"50":1,"200":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 25, 1797743045442, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,1],["HUF",200000,1]]', '{"EUR":10000,"HUF":116245000}', NULL, 'sale HUF 1000000x1 for 779000', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 26, 1797743045452, 'sale', '[["HUF",1000000,1]]', '[["HUF",1000000,1]]', '{"EUR":10000,"HUF":116245000}', NULL, 'sale HUF 1000000x1 for 0', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 27, 1797743045457, 'sale', '[["HUF",5000000,1]]', '[["HUF",10000,1],["HUF",50000,1],["HUF",100000,1],["HUF",500000,1]]', '{"EUR":10000,"HUF":120585000}', 'receipt-30', 'sale HUF 5000000x1 for 4338000', '{"10":1,"50":1,"100":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('default', 10, 1797743045467, 'sale', '[["HUF",5000000,1]]', '[["HUF",20000,2],["HUF",200000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"EUR":2000,"HUF":52580000}', 'receipt-31', 'sale HUF 5000000x1 for 3262000', '{"20":2,"200":1,"500":1,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 28, 1797743045478, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,2],["HUF",500000,1]]', '{"EUR":10000,"HUF":120610000}', NULL, 'sale HUF 1000000x1 for 25000', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 29, 1797743045495, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,2],["HUF",500000,1]]', '{"EUR":10000,"HUF":120635000}', NULL, 'sale HUF 1000000x1 for 25000', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 30, 1797743045504, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":10000,"HUF":158845000}', 'refill-33', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":29,"10":34,"20":43,"50":30,"100":35,"200":45,"500":19,"1000":27,"2000":31,"5000":1,"10000":4}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 31, 1797743045513, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":10000,"HUF":159100000}', 'receipt-34', 'sale HUF 1000000x1 for 253000', '{"5":1,"20":2,"200":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 32, 1797743045521, 'sale', '[["HUF",200000,1]]', '[["HUF",50000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":159150000}', 'receipt-35', 'sale HUF 200000x1 for 48000', '{"50":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 33, 1797743045542, 'sale', '[["HUF",5000000,1]]', '[["HUF",10000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":163990000}', 'receipt-36', 'sale HUF 5000000x1 for 4842000', '{"10":1,"50":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 34, 1797743045554, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,2],["HUF",500000,1]]', '{"EUR":10000,"HUF":164005000}', NULL, 'sale HUF 1000000x1 for 17000', NULL);
INSERT INTO public.ledger_entries VALUES ('default', 11, 1797743045566, 'sale', '[["HUF",10000000,1]]', '[["HUF",10000,1],["HUF",50000,1],["HUF",200000,3],["HUF",1000000,1]]', '{"EUR":2000,"HUF":60920000}', 'receipt-38', 'sale HUF 10000000x1 for 8342000', '{"10":1,"50":1,"200":3,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 35, 1797743045586, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,2],["HUF",100000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":10000,"HUF":164165000}', NULL, 'sale HUF 1000000x1 for 160000', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 36, 1797743045601, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",50000,1]]', '{"EUR":10000,"HUF":164590000}', 'receipt-40', 'sale HUF 500000x1 for 424000', '{"5":1,"20":1,"50":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 37, 1797743045611, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",200000,2]]', '{"EUR":10000,"HUF":164675000}', 'receipt-41', 'sale HUF 500000x1 for 85000', '{"5":1,"10":1,"200":2}');
INSERT INTO public.ledger_entries VALUES ('default', 12, 1797743045617, 'sale', '[["HUF",2000000,1]]', '[["HUF",10000,1],["HUF",50000,1],["HUF",100000,1],["HUF",200000,1],["HUF",1000000,1]]', '{"EUR":2000,"HUF":61560000}', NULL, 'sale HUF 2000000x1 for 639000', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 38, 1797743045625, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",200000,2],["HUF",500000,1]]', '{"EUR":10000,"HUF":164705000}', NULL, 'sale HUF 1000000x1 for 29000', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 39, 1797743045633, 'sale', '[["HUF",200000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",50000,1]]', '{"EUR":10000,"HUF":164825000}', 'receipt-44', 'sale HUF 200000x1 for 120000', '{"10":1,"20":1,"50":1}');
INSERT INTO public.ledger_entries VALUES ('default', 13, 1797743045659, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",50000,1],["HUF",500000,1]]', '{"EUR":2000,"HUF":62985000}', 'receipt-45', 'sale HUF 2000000x1 for 1427000', '{"5":1,"20":1,"50":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('default', 14, 1797743045669, 'withdrawal', '[]', '[["HUF",1000000,4],["HUF",5000000,1]]', '{"EUR":2000,"HUF":53985000}', NULL, 'withdrawal HUF 1000000x4,5000000x1', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 40, 1797743045685, 'sale', '[["HUF",5000000,1]]', '[["HUF",5000,1],["HUF",500000,1]]', '{"EUR":10000,"HUF":169320000}', 'receipt-46', 'sale HUF 5000000x1 for 4497000', '{"5":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 41, 1797743045694, 'sale', '[["HUF",10000000,1]]', '[["HUF",200000,1],["HUF",1000000,1]]', '{"EUR":10000,"HUF":178120000}', 'receipt-47', 'sale HUF 10000000x1 for 8800000', '{"200":1,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 42, 1797743045706, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,2],["HUF",500000,1]]', '{"EUR":10000,"HUF":178580000}', NULL, 'sale HUF 1000000x1 for 459000', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 43, 1797743045713, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":178885000}', NULL, 'sale HUF 500000x1 for 304000', NULL);
INSERT INTO public.ledger_entries VALUES ('default', 15, 1797743045721, 'sale', '[["HUF",200000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":2000,"HUF":54015000}', 'receipt-50', 'sale HUF 200000x1 for 30000', '{"20":1,"50":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('default', 16, 1797743045735, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":2000,"HUF":92225000}', 'refill-50', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":25,"10":24,"20":28,"50":20,"100":22,"200":33,"500":15,"1000":12,"2000":21,"5000":2,"10000":1}');
INSERT INTO public.ledger_entries VALUES ('default', 17, 1797743045782, 'sale', '[["HUF",2000000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":2000,"HUF":93445000}', NULL, 'sale HUF 2000000x1 for 1219000', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 47, 1797743045788, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",100000,1],["HUF",1000000,1]]', '{"EUR":10000,"HUF":184410000}', 'receipt-55', 'sale HUF 2000000x1 for 816000', '{"5":1,"10":1,"20":1,"50":1,"100":1,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 48, 1797743045800, 'sale', '[["HUF",1000000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",200000,1]]', '{"EUR":10000,"HUF":185180000}', 'receipt-56', 'sale HUF 1000000x1 for 768000', '{"10":1,"20":1,"200":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 49, 1797743045811, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":185995000}', 'receipt-57', 'sale HUF 1000000x1 for 813000', '{"5":1,"10":1,"20":1,"50":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('default', 18, 1797743045817, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":2000,"HUF":95060000}', 'receipt-58', 'sale HUF 2000000x1 for 1616000', '{"5":1,"10":1,"20":1,"50":1,"100":1,"200":1}');
INSERT INTO public.ledger_entries VALUES ('default', 19, 1797743045826, 'sale', '[["EUR",5000,1]]', '[["HUF",5000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":7000,"HUF":94905000}', NULL, 'sale EUR 5000x1 for 1914000', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 50, 1797743045832, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",200000,2]]', '{"EUR":10000,"HUF":186550000}', 'receipt-60', 'sale HUF 1000000x1 for 554000', '{"5":1,"20":2,"200":2}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 51, 1797743045837, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,2]]', '{"EUR":10000,"HUF":187505000}', 'receipt-61', 'sale HUF 1000000x1 for 956000', '{"5":1,"20":2}');
INSERT INTO public.ledger_entries VALUES ('default', 20, 1797743045850, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",100000,1],["HUF",1000000,1]]', '{"EUR":7000,"HUF":95760000}', 'receipt-62', 'sale HUF 2000000x1 for 857000', '{"5":1,"20":2,"100":1,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 44, 1797743045743, 'sale', '[["HUF",5000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",100000,1],["HUF",200000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"EUR":10000,"HUF":182070000}', 'receipt-51', 'sale HUF 5000000x1 for 3184000', '{"5":1,"10":1,"100":1,"200":1,"500":1,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 45, 1797743045759, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",500000,1]]', '{"EUR":10000,"HUF":183535000}', 'receipt-52', 'sale HUF 2000000x1 for 1464000', '{"5":1,"10":1,"20":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 46, 1797743045769, 'sale', '[["HUF",200000,1]]', '[["HUF",20000,2],["HUF",100000,1]]', '{"EUR":10000,"HUF":183595000}', 'receipt-53', 'sale HUF 200000x1 for 60000', '{"20":2,"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 61, 1797743046039, 'sale', '[["HUF",2000000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":12000,"HUF":225090000}', 'receipt-72', 'sale HUF 2000000x1 for 1669000', '{"10":1,"20":1,"100":1,"200":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 62, 1797743046051, 'sale', '[["HUF",2000000,1]]', '[["HUF",10000,1],["HUF",50000,1],["HUF",500000,1]]', '{"EUR":12000,"HUF":226530000}', 'receipt-73', 'sale HUF 2000000x1 for 1439000', '{"10":1,"50":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 63, 1797743046062, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",50000,1],["HUF",100000,1],["HUF",500000,1]]', '{"EUR":12000,"HUF":226835000}', 'receipt-74', 'sale HUF 1000000x1 for 305000', '{"5":1,"20":2,"50":1,"100":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 64, 1797743046072, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1]]', '{"EUR":12000,"HUF":227300000}', 'receipt-75', 'sale HUF 500000x1 for 467000', '{"5":1,"10":1,"20":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 65, 1797743046082, 'sale', '[["EUR",10000,1]]', '[["HUF",20000,2],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":22000,"HUF":226960000}', 'receipt-76', 'sale EUR 10000x1 for 3801000', '{"20":2,"100":1,"200":1}');
INSERT INTO public.ledger_entries VALUES ('default', 23, 1797743046093, 'sale', '[["HUF",500000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,2]]', '{"EUR":7000,"HUF":96845000}', 'receipt-77', 'sale HUF 500000x1 for 19000', '{"10":1,"20":1,"50":1,"200":2}');
INSERT INTO public.ledger_entries VALUES ('default', 24, 1797743046130, 'sale', '[["EUR",5000,1]]', '[["HUF",20000,2],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":12000,"HUF":96505000}', 'receipt-78', 'sale EUR 5000x1 for 1730000', '{"20":2,"100":1,"200":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 66, 1797743046142, 'sale', '[["HUF",2000000,1]]', '[["HUF",50000,1],["HUF",1000000,1]]', '{"EUR":22000,"HUF":227910000}', 'receipt-79', 'sale HUF 2000000x1 for 948000', '{"50":1,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 67, 1797743046170, 'sale', '[["HUF",10000000,1]]', '[["HUF",20000,2],["HUF",50000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":22000,"HUF":237120000}', 'receipt-80', 'sale HUF 10000000x1 for 9210000', '{"20":2,"50":1,"200":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('default', 25, 1797743046198, 'sale', '[["HUF",10000000,1]]', '[["HUF",5000,1],["HUF",200000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"EUR":12000,"HUF":104800000}', 'receipt-81', 'sale HUF 10000000x1 for 8297000', '{"5":1,"200":1,"500":1,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('default', 26, 1797743046210, 'sale', '[["HUF",200000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":12000,"HUF":104825000}', 'receipt-82', 'sale HUF 200000x1 for 24000', '{"5":1,"20":1,"50":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 68, 1797743046220, 'sale', '[["HUF",10000000,1]]', '[["HUF",50000,1],["HUF",200000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"EUR":22000,"HUF":245370000}', 'receipt-83', 'sale HUF 10000000x1 for 8250000', '{"50":1,"200":1,"500":1,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 69, 1797743046231, 'sale', '[["EUR",2000,1]]', '[["HUF",50000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":24000,"HUF":244620000}', 'receipt-84', 'sale EUR 2000x1 for 79000', '{"50":1,"200":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 70, 1797743046247, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":24000,"HUF":282830000}', 'refill-84', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":40,"10":48,"20":45,"50":41,"100":48,"200":67,"500":26,"1000":48,"2000":55,"5000":4,"10000":7}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 71, 1797743046263, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",50000,1],["HUF",200000,1]]', '{"EUR":24000,"HUF":283035000}', 'receipt-85', 'sale HUF 500000x1 for 207000', '{"5":1,"20":2,"50":1,"200":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 72, 1797743046269, 'sale', '[["HUF",500000,1]]', '[["HUF",100000,1]]', '{"EUR":24000,"HUF":283435000}', 'receipt-86', 'sale HUF 500000x1 for 398000', '{"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 73, 1797743046275, 'sale', '[["HUF",1000000,1]]', '[["HUF",200000,1]]', '{"EUR":24000,"HUF":284235000}', NULL, 'sale HUF 1000000x1 for 801000', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 74, 1797743046285, 'sale', '[["HUF",1000000,1]]', '[["HUF",1000000,1]]', '{"EUR":24000,"HUF":284235000}', NULL, 'sale HUF 1000000x1 for 0', NULL);
INSERT INTO public.ledger_entries VALUES ('default', 27, 1797743046295, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",100000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":12000,"HUF":104940000}', 'receipt-88', 'sale HUF 1000000x1 for 115000', '{"5":1,"10":1,"20":1,"50":1,"100":1,"200":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 75, 1797743046306, 'sale', '[["HUF",10000000,1]]', '[["HUF",5000,1],["HUF",50000,1],["HUF",200000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"EUR":24000,"HUF":292480000}', 'receipt-89', 'sale HUF 10000000x1 for 8246000', '{"5":1,"50":1,"200":1,"500":1,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 76, 1797743046318, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",100000,1]]', '{"EUR":24000,"HUF":292835000}', 'receipt-90', 'sale HUF 500000x1 for 355000', '{"5":1,"20":2,"100":1}');
INSERT INTO public.ledger_entries VALUES ('default', 28, 1797743046333, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":12000,"HUF":105095000}', 'receipt-91', 'sale HUF 500000x1 for 157000', '{"5":1,"20":2,"100":1,"200":1}');
INSERT INTO public.ledger_entries VALUES ('default', 29, 1797743046341, 'withdrawal', '[]', '[["HUF",1000000,4],["HUF",5000000,1]]', '{"EUR":12000,"HUF":96095000}', NULL, 'withdrawal HUF 1000000x4,5000000x1', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 77, 1797743046353, 'sale', '[["HUF",200000,1]]', '[["HUF",20000,1]]', '{"EUR":24000,"HUF":293015000}', 'receipt-92', 'sale HUF 200000x1 for 181000', '{"20":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 78, 1797743046366, 'sale', '[["HUF",5000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",50000,1],["HUF",200000,2],["HUF",1000000,1]]', '{"EUR":24000,"HUF":296550000}', 'receipt-93', 'sale HUF 5000000x1 for 3537000', '{"5":1,"10":1,"50":1,"200":2,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('default', 30, 1797743046376, 'sale', '[["EUR",10000,1]]', '[["HUF",20000,2],["HUF",50000,1],["HUF",100000,1],["HUF",500000,1]]', '{"EUR":22000,"HUF":95405000}', 'receipt-94', 'sale EUR 10000x1 for 3451000', '{"20":2,"50":1,"100":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('default', 31, 1797743046386, 'sale', '[["HUF",500000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",50000,1],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":22000,"HUF":95540000}', 'receipt-95', 'sale HUF 500000x1 for 133000', '{"5":1,"10":1,"50":1,"100":1,"200":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 79, 1797743046395, 'sale', '[["HUF",200000,1]]', '[["HUF",20000,1]]', '{"EUR":24000,"HUF":296730000}', NULL, 'sale HUF 200000x1 for 179000', NULL);
INSERT INTO public.ledger_entries VALUES ('default', 32, 1797743046406, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",50000,1],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":22000,"HUF":96175000}', 'receipt-97', 'sale HUF 1000000x1 for 634000', '{"5":1,"10":1,"50":1,"100":1,"200":1}');
INSERT INTO public.ledger_entries VALUES ('default', 33, 1797743046425, 'sale', '[["HUF",5000000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",200000,2]]', '{"EUR":22000,"HUF":100705000}', 'receipt-98', 'sale HUF 5000000x1 for 4530000', '{"20":1,"50":1,"200":2}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 80, 1797743046443, 'sale', '[["HUF",200000,1]]', '[["HUF",5000,1],["HUF",50000,1]]', '{"EUR":24000,"HUF":296875000}', 'receipt-99', 'sale HUF 200000x1 for 144000', '{"5":1,"50":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 52, 1797743045869, 'sale', '[["HUF",5000000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",50000,1],["HUF",100000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":10000,"HUF":191610000}', NULL, 'sale HUF 5000000x1 for 4105000', NULL);
INSERT INTO public.ledger_entries VALUES ('default', 21, 1797743045887, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,2]]', '{"EUR":7000,"HUF":96285000}', 'receipt-64', 'sale HUF 1000000x1 for 526000', '{"5":1,"20":1,"50":1,"200":2}');
INSERT INTO public.ledger_entries VALUES ('default', 22, 1797743045906, 'sale', '[["HUF",1000000,1]]', '[["HUF",10000,1],["HUF",50000,1],["HUF",200000,2]]', '{"EUR":7000,"HUF":96825000}', 'receipt-65', 'sale HUF 1000000x1 for 541000', '{"10":1,"50":1,"200":2}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 53, 1797743045911, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",100000,1]]', '{"EUR":10000,"HUF":192485000}', 'receipt-66', 'sale HUF 1000000x1 for 875000', '{"5":1,"20":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 54, 1797743045928, 'sale', '[["HUF",2000000,1]]', '[["HUF",10000,1],["HUF",100000,1],["HUF",1000000,1]]', '{"EUR":10000,"HUF":193375000}', 'receipt-67', 'sale HUF 2000000x1 for 892000', '{"10":1,"100":1,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 55, 1797743045941, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":10000,"HUF":231585000}', 'refill-67', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":29,"10":38,"20":38,"50":34,"100":38,"200":54,"500":22,"1000":42,"2000":43,"5000":5,"10000":5}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 56, 1797743045956, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":10000,"HUF":232270000}', 'receipt-68', 'sale HUF 1000000x1 for 686000', '{"5":1,"10":1,"100":1,"200":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 57, 1797743045968, 'withdrawal', '[]', '[["HUF",1000000,4],["HUF",5000000,1]]', '{"EUR":10000,"HUF":223270000}', NULL, 'withdrawal HUF 1000000x4,5000000x1', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 58, 1797743045982, 'sale', '[["HUF",500000,1]]', '[["HUF",20000,2],["HUF",200000,1]]', '{"EUR":10000,"HUF":223530000}', 'receipt-69', 'sale HUF 500000x1 for 259000', '{"20":2,"200":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 59, 1797743046002, 'sale', '[["EUR",2000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",500000,1]]', '{"EUR":12000,"HUF":222960000}', NULL, 'sale EUR 2000x1 for 258000', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 60, 1797743046014, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,2],["HUF",500000,1]]', '{"EUR":12000,"HUF":223420000}', 'receipt-71', 'sale HUF 1000000x1 for 459000', '{"20":2,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 92, 1797743046755, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":29000,"HUF":379070000}', 'refill-118', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":60,"10":71,"20":73,"50":62,"100":69,"200":108,"500":44,"1000":67,"2000":73,"5000":6,"10000":8}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 93, 1797743046762, 'sale', '[["HUF",1000000,1]]', '[["HUF",20000,1],["HUF",100000,1],["HUF",500000,1]]', '{"EUR":29000,"HUF":379450000}', 'receipt-119', 'sale HUF 1000000x1 for 379000', '{"20":1,"100":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('default', 43, 1797743046771, 'recount', '[]', '[["HUF",5000,6],["HUF",50000,6]]', '{"EUR":32000,"HUF":97465000}', '007', 'recount HUF 5000x3,10000x13,20000x6,100000x11,200000x8,500000x9,1000000x10,2000000x25,5000000x2,10000000x2', '{"5":3,"10":13,"20":6,"100":11,"200":8,"500":9,"1000":10,"2000":25,"5000":2,"10000":2}');
INSERT INTO public.ledger_entries VALUES ('default', 44, 1797743046777, 'withdrawal', '[]', '[["EUR",10000,1]]', '{"EUR":22000,"HUF":97465000}', '=takings', 'withdrawal EUR 10000x1', '{"2":1,"5":2,"10":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 94, 1797743046791, 'recount', '[]', '[["HUF",5000,57],["HUF",50000,62]]', '{"EUR":29000,"HUF":376065000}', '007', 'recount HUF 5000x3,10000x71,20000x72,100000x68,200000x108,500000x43,1000000x68,2000000x73,5000000x6,10000000x8', '{"5":3,"10":71,"20":72,"100":68,"200":108,"500":43,"1000":68,"2000":73,"5000":6,"10000":8}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 95, 1797743046797, 'withdrawal', '[]', '[["EUR",10000,1]]', '{"EUR":19000,"HUF":376065000}', '=takings', 'withdrawal EUR 10000x1', '{"2":2,"5":3}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 96, 1797743046966, 'withdrawal', '[]', '[["HUF",10000000,8]]', '{"EUR":19000,"HUF":296065000}', NULL, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 97, 1797743046966, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":19000,"HUF":334275000}', 'top-up-0', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9 after 10000000x8', '{"5":17,"10":85,"20":92,"50":14,"100":82,"200":128,"500":52,"1000":77,"2000":82,"5000":6}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 100, 1797743047020, 'cancel', '[["HUF",500000,2]]', '[["HUF",500000,2]]', '{"EUR":24000,"HUF":335680000}', 'cancel-0', 'cancel HUF 500000x2', '{"500":2}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 101, 1797743047025, 'payout', '[]', '[]', '{"EUR":24000,"HUF":335680000}', 'refund-0', 'payout HUF  for 0', '{}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 102, 1797743047038, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",500000,1]]', '{"EUR":24000,"HUF":336080000}', 'jam-0', 'sale HUF 1000000x1 for 400000', '{"100":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 103, 1797743047072, 'correction', '[["HUF",100000,1],["HUF",500000,1]]', '[]', '{"EUR":24000,"HUF":336680000}', 'report-0', 'correction HUF  of 102', '{"owed":600}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 104, 1797743047094, 'settlement', '[]', '[["HUF",100000,1]]', '{"EUR":24000,"HUF":336580000}', 'part-0', 'settlement HUF 100000x1 of 102', '{"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 105, 1797743047126, 'settlement', '[]', '[]', '{"EUR":24000,"HUF":336580000}', 'rest-0', 'settlement HUF  of 102', '{}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 106, 1797743047133, 'sale', '[["HUF",500000,1]]', '[["HUF",100000,2]]', '{"EUR":24000,"HUF":336880000}', 'device-0', 'sale HUF 500000x1 for 200000 dispensed 100000x2', '{"100":2}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 107, 1797743047162, 'withdrawal', '[]', '[["HUF",100000,14],["HUF",500000,12],["HUF",1000000,11]]', '{"EUR":24000,"HUF":318480000}', NULL, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 108, 1797743047162, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":24000,"HUF":356690000}', 'top-up-1', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9 after 100000x14,500000x12,1000000x11', '{"5":30,"10":99,"20":110,"50":27,"100":78,"200":146,"500":50,"1000":78,"2000":91,"5000":6}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 109, 1797743047170, 'sale', '[["HUF",1000000,2]]', '[["HUF",50000,1],["HUF",100000,1]]', '{"EUR":24000,"HUF":358540000}', 'worn-1', 'sale HUF 1000000x2 for 1850000 stacked 1000000x1', '{"50":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 110, 1797743047182, 'sale', '[["EUR",5000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",200000,2]]', '{"EUR":29000,"HUF":358095000}', 'euros-1', 'sale EUR 5000x1 for 1501000', '{"5":1,"20":2,"200":2}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 111, 1797743047194, 'cancel', '[["EUR",2000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":31000,"HUF":357315000}', 'cancel-1', 'cancel EUR 2000x1', '{"10":1,"20":1,"50":1,"200":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 112, 1797743047202, 'payout', '[]', '[["HUF",1000000,1]]', '{"EUR":31000,"HUF":356315000}', 'refund-1', 'payout HUF  for 1001000', '{"1000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 113, 1797743047208, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",500000,1]]', '{"EUR":31000,"HUF":356715000}', 'jam-1', 'sale HUF 1000000x1 for 400000', '{"100":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 114, 1797743047221, 'correction', '[["HUF",100000,1],["HUF",500000,1]]', '[["HUF",200000,1]]', '{"EUR":31000,"HUF":357115000}', 'report-1', 'correction HUF 200000x1 of 113', '{"owed":400}');
INSERT INTO public.ledger_entries VALUES ('default', 34, 1797743046479, 'sale', '[["EUR",10000,1]]', '[["HUF",20000,2],["HUF",200000,1]]', '{"EUR":32000,"HUF":100465000}', 'receipt-100', 'sale EUR 10000x1 for 3901000', '{"20":2,"200":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 81, 1797743046488, 'sale', '[["HUF",200000,1]]', '[]', '{"EUR":24000,"HUF":297075000}', 'receipt-101', 'sale HUF 200000x1 for 199000', '{}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 82, 1797743046505, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":24000,"HUF":335285000}', 'refill-101', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9', '{"5":49,"10":61,"20":59,"50":51,"100":60,"200":86,"500":37,"1000":56,"2000":64,"5000":5,"10000":8}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 83, 1797743046529, 'sale', '[["HUF",200000,1]]', '[["HUF",20000,1],["HUF",100000,1]]', '{"EUR":24000,"HUF":335365000}', 'receipt-103', 'sale HUF 200000x1 for 80000', '{"20":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 84, 1797743046538, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",50000,1],["HUF",500000,1]]', '{"EUR":24000,"HUF":335800000}', NULL, 'sale HUF 1000000x1 for 436000', NULL);
INSERT INTO public.ledger_entries VALUES ('default', 35, 1797743046557, 'sale', '[["HUF",2000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",200000,2],["HUF",500000,1]]', '{"EUR":32000,"HUF":101540000}', 'receipt-105', 'sale HUF 2000000x1 for 1077000', '{"5":1,"20":1,"200":2,"500":1}');
INSERT INTO public.ledger_entries VALUES ('default', 36, 1797743046563, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",50000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":32000,"HUF":101775000}', 'receipt-106', 'sale HUF 1000000x1 for 234000', '{"5":1,"10":1,"50":1,"200":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 85, 1797743046581, 'sale', '[["EUR",5000,1]]', '[["HUF",20000,1],["HUF",50000,1],["HUF",100000,1]]', '{"EUR":29000,"HUF":335630000}', 'receipt-107', 'sale EUR 5000x1 for 1901000', '{"20":1,"50":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('default', 37, 1797743046591, 'sale', '[["HUF",200000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",50000,1]]', '{"EUR":32000,"HUF":101890000}', 'receipt-108', 'sale HUF 200000x1 for 113000', '{"5":1,"10":1,"20":1,"50":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 86, 1797743046614, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",500000,1]]', '{"EUR":29000,"HUF":336105000}', 'receipt-109', 'sale HUF 1000000x1 for 476000', '{"5":1,"20":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 87, 1797743046620, 'sale', '[["HUF",500000,1]]', '[["HUF",10000,1],["HUF",20000,1]]', '{"EUR":29000,"HUF":336575000}', 'receipt-110', 'sale HUF 500000x1 for 472000', '{"10":1,"20":1}');
INSERT INTO public.ledger_entries VALUES ('default', 38, 1797743046649, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",200000,2],["HUF",500000,1]]', '{"EUR":32000,"HUF":101965000}', 'receipt-111', 'sale HUF 1000000x1 for 77000', '{"5":1,"20":1,"200":2,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 88, 1797743046655, 'sale', '[["HUF",5000000,1]]', '[["HUF",10000,1],["HUF",500000,1],["HUF",1000000,1]]', '{"EUR":29000,"HUF":340065000}', 'receipt-112', 'sale HUF 5000000x1 for 3492000', '{"10":1,"500":1,"1000":1}');
INSERT INTO public.ledger_entries VALUES ('default', 39, 1797743046679, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,2],["HUF",20000,1],["HUF",200000,2],["HUF",500000,1]]', '{"EUR":32000,"HUF":102020000}', 'receipt-113', 'sale HUF 1000000x1 for 53000', '{"5":1,"10":2,"20":1,"200":2,"500":1}');
INSERT INTO public.ledger_entries VALUES ('default', 40, 1797743046689, 'sale', '[["HUF",1000000,1]]', '[["HUF",200000,2],["HUF",500000,1]]', '{"EUR":32000,"HUF":102120000}', 'receipt-114', 'sale HUF 1000000x1 for 100000', '{"200":2,"500":1}');
INSERT INTO public.ledger_entries VALUES ('default', 41, 1797743046694, 'withdrawal', '[]', '[["HUF",1000000,4],["HUF",5000000,1]]', '{"EUR":32000,"HUF":93120000}', NULL, 'withdrawal HUF 1000000x4,5000000x1', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 89, 1797743046699, 'sale', '[["HUF",200000,1]]', '[["HUF",20000,1],["HUF",100000,1]]', '{"EUR":29000,"HUF":340145000}', 'receipt-115', 'sale HUF 200000x1 for 81000', '{"20":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('default', 42, 1797743046703, 'sale', '[["HUF",5000000,1]]', '[["HUF",5000,1],["HUF",20000,1],["HUF",100000,1],["HUF",200000,1]]', '{"EUR":32000,"HUF":97795000}', 'receipt-116', 'sale HUF 5000000x1 for 4675000', '{"5":1,"20":1,"100":1,"200":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 90, 1797743046723, 'sale', '[["HUF",500000,1]]', '[["HUF",50000,1],["HUF",100000,1]]', '{"EUR":29000,"HUF":340495000}', 'receipt-117', 'sale HUF 500000x1 for 350000', '{"50":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 91, 1797743046743, 'sale', '[["HUF",1000000,1]]', '[["HUF",5000,1],["HUF",10000,1],["HUF",20000,1],["HUF",100000,1],["HUF",500000,1]]', '{"EUR":29000,"HUF":340860000}', NULL, 'sale HUF 1000000x1 for 366000', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 98, 1797743046973, 'sale', '[["HUF",1000000,2]]', '[["HUF",50000,1],["HUF",100000,1]]', '{"EUR":19000,"HUF":336125000}', 'worn-0', 'sale HUF 1000000x2 for 1850000 stacked 1000000x1', '{"50":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 99, 1797743046996, 'sale', '[["EUR",5000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",200000,2]]', '{"EUR":24000,"HUF":335680000}', 'euros-0', 'sale EUR 5000x1 for 1500000', '{"5":1,"20":2,"200":2}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 115, 1797743047232, 'settlement', '[]', '[["HUF",100000,1]]', '{"EUR":31000,"HUF":357015000}', 'part-1', 'settlement HUF 100000x1 of 113', '{"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 116, 1797743047243, 'settlement', '[]', '[]', '{"EUR":31000,"HUF":357015000}', 'rest-1', 'settlement HUF  of 113', '{}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 117, 1797743047248, 'sale', '[["HUF",500000,1]]', '[["HUF",100000,3]]', '{"EUR":31000,"HUF":357215000}', 'device-1', 'sale HUF 500000x1 for 200000 dispensed 100000x3', '{"100":3}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 121, 1797743047275, 'sale', '[["EUR",5000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",200000,2]]', '{"EUR":36000,"HUF":379430000}', 'euros-2', 'sale EUR 5000x1 for 1502000', '{"5":1,"20":2,"200":2}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 125, 1797743047317, 'recount', '[["HUF",100000,1]]', '[]', '{"EUR":36000,"HUF":377930000}', NULL, 'recount HUF 5000x42,10000x112,20000x125,50000x38,100000x59,200000x160,500000x37,1000000x70,2000000x99,5000000x6 in recycler', NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 126, 1797743047329, 'correction', '[["HUF",100000,1],["HUF",500000,1]]', '[["HUF",200000,2]]', '{"EUR":36000,"HUF":378130000}', 'report-2', 'correction HUF 200000x2 of 124', '{"owed":200}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 127, 1797743047329, 'recount', '[["HUF",200000,2]]', '[["HUF",100000,1],["HUF",500000,1]]', '{"EUR":36000,"HUF":377930000}', NULL, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 128, 1797743047337, 'settlement', '[]', '[["HUF",100000,1]]', '{"EUR":36000,"HUF":377830000}', 'part-2', 'settlement HUF 100000x1 of 124', '{"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 129, 1797743047344, 'sale', '[["HUF",500000,1]]', '[["HUF",100000,4]]', '{"EUR":36000,"HUF":377930000}', 'device-2', 'sale HUF 500000x1 for 200000 dispensed 100000x4', '{"100":4}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 133, 1797743047375, 'sale', '[["EUR",5000,1]]', '[["HUF",5000,1],["HUF",20000,2],["HUF",200000,2]]', '{"EUR":41000,"HUF":399245000}', 'euros-3', 'sale EUR 5000x1 for 1503000', '{"5":1,"20":2,"200":2}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 136, 1797743047424, 'correction', '[["HUF",100000,1],["HUF",500000,1]]', '[["HUF",200000,3]]', '{"EUR":43000,"HUF":398865000}', 'report-3', 'correction HUF 200000x3 of 135', '{"owed":0}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 137, 1797743047445, 'sale', '[["HUF",500000,1]]', '[["HUF",100000,5]]', '{"EUR":43000,"HUF":398865000}', 'device-3', 'sale HUF 500000x1 for 200000 dispensed 100000x5', '{"100":5}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 118, 1797743047260, 'withdrawal', '[]', '[["HUF",100000,14],["HUF",500000,10],["HUF",1000000,11]]', '{"EUR":31000,"HUF":339815000}', NULL, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 119, 1797743047260, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":31000,"HUF":378025000}', 'top-up-2', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9 after 100000x14,500000x10,1000000x11', '{"5":43,"10":112,"20":127,"50":39,"100":73,"200":162,"500":49,"1000":78,"2000":100,"5000":6}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 120, 1797743047264, 'sale', '[["HUF",1000000,2]]', '[["HUF",50000,1],["HUF",100000,1]]', '{"EUR":31000,"HUF":379875000}', 'worn-2', 'sale HUF 1000000x2 for 1850000 stacked 1000000x1', '{"50":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 122, 1797743047286, 'cancel', '[["HUF",500000,2]]', '[["HUF",500000,2]]', '{"EUR":36000,"HUF":379430000}', 'cancel-2', 'cancel HUF 500000x2', '{"500":2}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 123, 1797743047294, 'payout', '[]', '[["HUF",2000000,1]]', '{"EUR":36000,"HUF":377430000}', 'refund-2', 'payout HUF  for 2002000', '{"2000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 124, 1797743047300, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",500000,1]]', '{"EUR":36000,"HUF":377830000}', 'jam-2', 'sale HUF 1000000x1 for 400000', '{"100":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 130, 1797743047359, 'withdrawal', '[]', '[["HUF",100000,13],["HUF",500000,12],["HUF",1000000,11]]', '{"EUR":36000,"HUF":359630000}', NULL, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 131, 1797743047359, 'load', '[["HUF",5000,14],["HUF",10000,14],["HUF",20000,20],["HUF",50000,14],["HUF",100000,14],["HUF",200000,20],["HUF",500000,9],["HUF",1000000,9],["HUF",2000000,9]]', '[]', '{"EUR":36000,"HUF":397840000}', 'top-up-3', 'load HUF 5000x14,10000x14,20000x20,50000x14,100000x14,200000x20,500000x9,1000000x9,2000000x9 after 100000x13,500000x12,1000000x11', '{"5":56,"10":126,"20":145,"50":52,"100":68,"200":180,"500":46,"1000":79,"2000":108,"5000":6}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 132, 1797743047365, 'sale', '[["HUF",1000000,2]]', '[["HUF",50000,1],["HUF",100000,1]]', '{"EUR":36000,"HUF":399690000}', 'worn-3', 'sale HUF 1000000x2 for 1850000 stacked 1000000x1', '{"50":1,"100":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 134, 1797743047384, 'cancel', '[["EUR",2000,1]]', '[["HUF",10000,1],["HUF",20000,1],["HUF",50000,1],["HUF",200000,1],["HUF",500000,1]]', '{"EUR":43000,"HUF":398465000}', 'cancel-3', 'cancel EUR 2000x1', '{"10":1,"20":1,"50":1,"200":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 135, 1797743047406, 'sale', '[["HUF",1000000,1]]', '[["HUF",100000,1],["HUF",500000,1]]', '{"EUR":43000,"HUF":398865000}', 'jam-3', 'sale HUF 1000000x1 for 400000', '{"100":1,"500":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 138, 1797743047480, 'recount', '[["HUF",20000000,1]]', '[]', '{"EUR":43000,"HUF":418865000}', NULL, NULL, NULL);
INSERT INTO public.ledger_entries VALUES ('lane-1', 139, 1797743047480, 'payout', '[]', '[["HUF",20000000,1]]', '{"EUR":43000,"HUF":398865000}', 'unseen', 'payout HUF  for 20000000 dispensed 20000000x1', '{"20000":1}');
INSERT INTO public.ledger_entries VALUES ('lane-1', 140, 1797743047497, 'recount', '[]', '[["HUF",100000,8],["HUF",500000,10],["HUF",1000000,8]]', '{"EUR":43000,"HUF":385065000}', 'cashbox', 'recount HUF 1000000x3 in cashbox', '{"1000":3}');
INSERT INTO public.machines VALUES ('lane-1', 'Főbejárat', '{"HUF":[10000000,20000000]}', 9, 'dae22388ce4892bd571cc27a26307e01a79ad2f98f2db7f6e93e65f441367667', 140, 1797743047497, '{"HUF":[[100000,60],[500000,12],[1000000,12]]}', '{"HUF":3000000}');
INSERT INTO public.machines VALUES ('default', NULL, '{}', NULL, NULL, 44, 1797743046777, '{}', '{}');
INSERT INTO public.migrations VALUES (1, 1797552000000, 'CreateBooks1797552000000');
INSERT INTO public.migrations VALUES (2, 1797724800000, 'FollowHardware1797724800000');
INSERT INTO public.open_differences VALUES ('lane-1', 106, 100000);
INSERT INTO public.open_differences VALUES ('lane-1', 124, 100000);
INSERT INTO public.open_differences VALUES ('lane-1', 129, -100000);
INSERT INTO public.open_differences VALUES ('lane-1', 137, -200000);
INSERT INTO public.rates VALUES ('HUF', 'EUR', 389470000);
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
INSERT INTO public.sales VALUES ('lane-1', 98, 'HUF', 1000000, 2000000, 1850000, 'HUF', 150000);
INSERT INTO public.sales VALUES ('lane-1', 99, 'EUR', 389470000, 1947350, 1500000, 'HUF', 445000);
INSERT INTO public.sales VALUES ('lane-1', 117, 'HUF', 1000000, 500000, 200000, 'HUF', 300000);
INSERT INTO public.sales VALUES ('lane-1', 121, 'EUR', 389470000, 1947350, 1502000, 'HUF', 445000);
INSERT INTO public.sales VALUES ('lane-1', 129, 'HUF', 1000000, 500000, 200000, 'HUF', 400000);
INSERT INTO public.sales VALUES ('lane-1', 133, 'EUR', 389470000, 1947350, 1503000, 'HUF', 445000);
INSERT INTO public.sales VALUES ('lane-1', 137, 'HUF', 1000000, 500000, 200000, 'HUF', 500000);
INSERT INTO public.sales VALUES ('lane-1', 93, 'HUF', 1000000, 1000000, 379000, 'HUF', 620000);
INSERT INTO public.sales VALUES ('lane-1', 102, 'HUF', 1000000, 1000000, 400000, 'HUF', 600000);
INSERT INTO public.sales VALUES ('lane-1', 106, 'HUF', 1000000, 500000, 200000, 'HUF', 200000);
INSERT INTO public.sales VALUES ('lane-1', 109, 'HUF', 1000000, 2000000, 1850000, 'HUF', 150000);
INSERT INTO public.sales VALUES ('lane-1', 110, 'EUR', 389470000, 1947350, 1501000, 'HUF', 445000);
INSERT INTO public.sales VALUES ('lane-1', 113, 'HUF', 1000000, 1000000, 400000, 'HUF', 600000);
INSERT INTO public.sales VALUES ('lane-1', 120, 'HUF', 1000000, 2000000, 1850000, 'HUF', 150000);
INSERT INTO public.sales VALUES ('lane-1', 124, 'HUF', 1000000, 1000000, 400000, 'HUF', 600000);
INSERT INTO public.sales VALUES ('lane-1', 132, 'HUF', 1000000, 2000000, 1850000, 'HUF', 150000);
INSERT INTO public.sales VALUES ('lane-1', 135, 'HUF', 1000000, 1000000, 400000, 'HUF', 600000);
INSERT INTO public.stock VALUES ('default', 'HUF', 5000, 3, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 50000, 0, 0);
INSERT INTO public.stock VALUES ('default', 'EUR', 10000, 1, 0);
INSERT INTO public.stock VALUES ('lane-1', 'EUR', 10000, 0, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 10000000, 0, 0);
INSERT INTO public.stock VALUES ('lane-1', 'EUR', 5000, 7, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 5000, 55, 0);
INSERT INTO public.stock VALUES ('lane-1', 'EUR', 2000, 4, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 50000, 50, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 20000, 142, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 10000, 125, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 2000000, 25, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 200000, 174, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 20000000, 0, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 100000, 54, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 500000, 36, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 1000000, 74, 3);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 5000000, 6, 0);
INSERT INTO public.stock VALUES ('default', 'EUR', 2000, 1, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 10000, 13, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 500000, 9, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 1000000, 10, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 5000000, 2, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 200000, 8, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 100000, 11, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 20000, 6, 0);
INSERT INTO public.stock VALUES ('default', 'EUR', 5000, 2, 0);
INSERT INTO public.stock VALUES ('default', 'HUF', 10000000, 2, 0);
INSERT INTO public.stock VALUES ('lane-1', 'HUF', 2000000, 108, 0);
SELECT pg_catalog.setval('public.migrations_id_seq', 2, true);
ALTER TABLE ONLY public.open_differences
    ADD CONSTRAINT "PK_07f5074bd2fbfba69398f9f2502" PRIMARY KEY (machine_id, sequence);
ALTER TABLE ONLY public.rates
    ADD CONSTRAINT "PK_79d919c7b92d5562b2d95d2e69f" PRIMARY KEY (default_currency, currency);
ALTER TABLE ONLY public.machines
    ADD CONSTRAINT "PK_7b0817c674bb984650c5274e713" PRIMARY KEY (id);
ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT "PK_8c82d7f526340ab734260ea46be" PRIMARY KEY (id);
ALTER TABLE ONLY public.ledger_entries
    ADD CONSTRAINT "PK_a17278ef4d73d954ce5824ca1fc" PRIMARY KEY (machine_id, sequence);
ALTER TABLE ONLY public.entry_details
    ADD CONSTRAINT "PK_b19067178df18fe05c6b0715286" PRIMARY KEY (machine_id, sequence);
ALTER TABLE ONLY public.sales
    ADD CONSTRAINT "PK_b193ec326d97eca4574c190a684" PRIMARY KEY (machine_id, sequence);
ALTER TABLE ONLY public.stock
    ADD CONSTRAINT "PK_c0cd518c1304b77abfea791a009" PRIMARY KEY (machine_id, currency, denomination);
CREATE INDEX entry_details_by_reference ON public.entry_details USING btree (machine_id, refers_to) WHERE (refers_to IS NOT NULL);
CREATE UNIQUE INDEX ledger_entries_by_key ON public.ledger_entries USING btree (machine_id, idempotency_key) WHERE (idempotency_key IS NOT NULL);
CREATE INDEX ledger_entries_by_kind ON public.ledger_entries USING btree (machine_id, kind, sequence) WHERE (kind <> 'sale'::text);
ALTER TABLE ONLY public.entry_details
    ADD CONSTRAINT entry_details_entry FOREIGN KEY (machine_id, sequence) REFERENCES public.ledger_entries(machine_id, sequence);
ALTER TABLE ONLY public.ledger_entries
    ADD CONSTRAINT ledger_entries_machine FOREIGN KEY (machine_id) REFERENCES public.machines(id);
ALTER TABLE ONLY public.open_differences
    ADD CONSTRAINT open_differences_entry FOREIGN KEY (machine_id, sequence) REFERENCES public.ledger_entries(machine_id, sequence);
ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_entry FOREIGN KEY (machine_id, sequence) REFERENCES public.ledger_entries(machine_id, sequence);
ALTER TABLE ONLY public.stock
    ADD CONSTRAINT stock_machine FOREIGN KEY (machine_id) REFERENCES public.machines(id);
