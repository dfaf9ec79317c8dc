#!/usr/bin/env python3
"""Adds the lanes of a CSV file, and appends their keys to keys.csv. It can be run again.

Usage: OPERATOR_KEY=... add-lanes.py SERVICE_URL FILE [SETTINGS_AS_JSON]
"""
import csv, json, os, re, sys
from urllib.error import HTTPError
from urllib.request import Request, urlopen


def call(method, path, body=None):
    """Returns None if a GET finds nothing."""
    headers = {"Authorization": f"Bearer {key}", "Content-Type": "application/json"}
    data = None if body is None else json.dumps(body).encode()
    try:
        return json.load(urlopen(Request(f"{service}/api/v1/{path}", data, headers, method=method), timeout=30))
    except HTTPError as error:
        if method == "GET" and error.code == 404:
            return None
        problem = json.load(error)
        sys.exit(f"{method} {path}: {problem['detail'] if isinstance(problem, dict) else problem}")


def read_lanes(file):
    """Checks every row before anything is added."""
    with open(file, encoding="utf-8-sig", newline="") as text:
        delimiter = ";" if ";" in text.readline() else ","
        text.seek(0)
        reader = csv.reader(text, delimiter=delimiter, skipinitialspace=True, strict=True)
        rows = [[cell.strip() for cell in row] for row in reader]
    header = [cell.lower() for cell in rows[0]] if rows else []
    if sorted(filter(None, header)) != ["id", "name", "store"]:
        sys.exit("The first row must name these columns, and no other: id,name,store")
    lanes = {}
    for number, row in enumerate(rows[1:], 2):
        if not any(row):
            continue
        if len(row) != len(header) or any(cell and not column for column, cell in zip(header, row)):
            sys.exit(f"Row {number} has {len(row)} cells, which do not match the first row.")
        cells = dict(zip(header, row))
        lane, name, store = cells["id"].lower(), " ".join(cells["name"].split()), cells["store"].lower()
        if not re.fullmatch(r"[a-z0-9_-]{1,64}", lane) or lane in lanes:
            sys.exit(f"Row {number}: the id must be 1 to 64 of a-z, 0-9, _ and -, and in no other row.")
        if store and not (re.fullmatch(r"[a-z0-9_-]+", store) and call("GET", f"Stores/{store}")):
            sys.exit(f"Row {number}: there is no store {store}.")
        lanes[lane] = {"name": name or None, "store": store or None}
    return lanes


key = os.environ.get("OPERATOR_KEY", "").strip()
if len(sys.argv) not in (3, 4) or not key or not key.isprintable():
    sys.exit(__doc__)
service = sys.argv[1].rstrip("/").removesuffix("/api/v1")
os.umask(0o077)
try:
    settings = json.loads(sys.argv[3]) if len(sys.argv) == 4 else {}
    lanes = read_lanes(sys.argv[2])
    with open("keys.csv", "a+") as keys:
        keys.seek(0)
        # An editor may have saved the file without its last line end.
        if keys.read()[-1:] not in ("", "\n"):
            print(file=keys)
        for lane, fields in lanes.items():
            # A lane that exists keeps its settings and its key, since a new store would close it.
            existing = call("GET", f"Machines/{lane}")
            machine = existing or call("PUT", f"Machines/{lane}", {**settings, **fields})
            if not machine["hasKey"]:
                print(lane, call("POST", f"Machines/{lane}/Key")["key"], sep=",", file=keys, flush=True)
            print(f"{lane}: {'keeps its settings' if existing else 'added'}, with {'its' if machine['hasKey'] else 'a new'} key")
except UnicodeDecodeError:
    sys.exit("Save the file as CSV in UTF-8.")
except (OSError, TypeError, ValueError, csv.Error) as error:
    sys.exit(f"{type(error).__name__}: {error}")
