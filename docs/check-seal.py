#!/usr/bin/env python3
"""Prints the seal of one closing, worked out from the database alone.

Usage: check-seal.py SQLITE_FILE_OR_POSTGRES_URL MACHINE NUMBER
"""
import hashlib, json, sqlite3, subprocess, sys

ENTRY_1 = """e.machine_id, e.sequence, e.at_ms, e.kind, e.pieces_in, e.pieces_out, e.balances,
  e.idempotency_key, e.request, e.reply, e.booked_by,
  s.currency, s.rate, s.paid, s.price, s.price_currency, s.change_total,
  d.cashbox_in, d.cashbox_out, d.currency AS details_currency, d.owed, d.refers_to,
  d.basis, d.note, d.figures, d.counted_currency,
  l.reverses, l.offsets, l.counterpart_machine, l.counterpart_sequence"""
ENTRY_2 = ENTRY_1 + ", e.stacked_by_device, d.counted_place, d.occurred_at_ms, d.late_by_ms, l.ends_closing"
ENTRY_3 = ENTRY_2 + ", d.receipt, d.refund_of, d.service_rate"
CLOSING_1 = """machine_id, number, store_id, day, at_ms, first_sequence, last_sequence,
  needs_approval, figures, seal_version, previous_seal"""

# For each version of the seal: the columns of an entry, and those of the closing.
VERSIONS = {
    1: (ENTRY_1, CLOSING_1),
    2: (ENTRY_2, CLOSING_1),
    3: (ENTRY_3, CLOSING_1),
}

ENTRIES = """
SELECT %s
FROM closings c
JOIN ledger_entries e ON e.machine_id = c.machine_id
  AND e.sequence BETWEEN c.first_sequence AND c.last_sequence
LEFT JOIN sales s ON s.machine_id = e.machine_id AND s.sequence = e.sequence
LEFT JOIN entry_details d ON d.machine_id = e.machine_id AND d.sequence = e.sequence
LEFT JOIN entry_links l ON l.machine_id = e.machine_id AND l.sequence = e.sequence
WHERE c.machine_id = :machine AND c.number = :number ORDER BY e.sequence"""

CLOSING = "SELECT %s FROM closings WHERE machine_id = :machine AND number = :number"


def rows(query):
    if not database.startswith(("postgres://", "postgresql://")):
        connection = sqlite3.connect(f"file:{database}?mode=ro", uri=True)
        return connection.execute(query, {"machine": machine, "number": int(number)})
    sql = "SET client_encoding = UTF8; SELECT row_to_json(r) FROM (%s) r" % query.replace(":machine", ":'machine'")
    psql = ["psql", "-XAtq", "-v", "ON_ERROR_STOP=1", "-v", f"machine={machine}", "-v", f"number={int(number)}", database]
    output = subprocess.run(psql, input=sql.encode(), stdout=subprocess.PIPE, check=True).stdout
    return (json.loads(line).values() for line in output.splitlines())


if len(sys.argv) != 4:
    sys.exit(__doc__)
database, machine, number = sys.argv[1:]
found = list(rows(CLOSING % "seal_version"))
if not found:
    sys.exit(f"The machine {machine} has no closing {number}.")
[version] = found[0]
if version not in VERSIONS:
    sys.exit(f"The seal is of version {version}, which this script does not know.")
entry_columns, closing_columns = VERSIONS[version]
seal = hashlib.sha256()
for part in (rows(ENTRIES % entry_columns), rows(CLOSING % closing_columns)):
    for row in part:
        line = json.dumps(list(row), ensure_ascii=False, separators=(",", ":"))
        seal.update(line.encode() + b"\n")
print(seal.hexdigest())
