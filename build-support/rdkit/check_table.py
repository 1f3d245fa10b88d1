#!/usr/bin/env python3
"""Checks a fragment table with RDKit, a toolkit that shares no code with Fragmine.

    check_table.py FRAGMENTS.csv [MEMBERS.csv MOLECULES.csv SMILES_COLUMN]

Each SMILES must be accepted as a molecule, and each SMARTS as a query. Given the members and the
molecules (mined with record numbers as ids), each SMARTS must hit the counted molecules and no
others. Prints what differs, and exits with 1 if anything does.
"""
import collections
import csv
import sys

from rdkit import Chem, RDLogger
from rdkit.Chem import rdSubstructLibrary


def rows(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def unreadable(fragments):
    for row in fragments:
        if Chem.MolFromSmiles(row["smiles"]) is None:
            yield f"{row['id']}: SMILES refused: {row['smiles']}"
        if Chem.MolFromSmarts(row["smarts"]) is None:
            yield f"{row['id']}: SMARTS refused: {row['smarts']}"


def differences(fragments, members, structures):
    library = rdSubstructLibrary.SubstructLibrary(
        rdSubstructLibrary.MolHolder(), rdSubstructLibrary.PatternHolder()
    )
    numbers = []
    for number, smiles in enumerate(structures, start=1):
        molecule = Chem.MolFromSmiles(smiles)
        if molecule is None:
            print(f"molecule {number}: not compared, RDKit refuses {smiles}")
        else:
            library.AddMol(molecule)
            numbers.append(number)
    counted = collections.defaultdict(set)
    hit = collections.defaultdict(set)
    for row in members:
        counted[int(row["molecule_id"])].add(row["fragment_id"])
    for row in fragments:
        query = Chem.MolFromSmarts(row["smarts"])
        for index in library.GetMatches(query, numThreads=1, maxResults=len(numbers)):
            hit[numbers[index]].add(row["id"])
    for number in numbers:
        if hit[number] != counted[number]:
            yield (
                f"molecule {number}: {len(counted[number] - hit[number])} counted but not hit,"
                f" {len(hit[number] - counted[number])} hit but not counted:"
                f" {structures[number - 1]}"
            )


def main(table, members=None, molecules=None, column=None):
    RDLogger.DisableLog("rdApp.*")
    fragments = rows(table)
    faults = list(unreadable(fragments))
    if members and not faults:
        faults += differences(fragments, rows(members), [row[column] for row in rows(molecules)])
    print(*faults, f"{len(fragments)} fragments, {len(faults)} differences", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) in (2, 5) else __doc__)
