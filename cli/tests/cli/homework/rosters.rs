//! Rosters, as spreadsheets and platforms save them.

use typewalk_homework::{Roster, Student};

#[track_caller]
fn labels(text: &str) -> Vec<String> {
    Roster::read(text).unwrap().students.iter().map(Student::label).collect()
}

#[test]
fn each_way_of_saving_gives_the_same_class() {
    let rosters = [
        "name,id\nZoë Müller,007\nAda King,s2\n",
        "\u{FEFF}CS 101, spring;;\r\n;;\r\nStudent ID;Surname;First name\r\n007;Müller;Zoë\r\ns2;King;Ada\r\n;;\r\n",
        "sep=;\rMatrikelnummer;Name;Vorname\r=\"007\";Müller;Zoë\rs2;King;Ada",
        "Group\tID\tFull Name\nA\t007\t Zoe\u{308}  Müller\nB\ts2\tAda King\nGroup\tID\tFull Name\n",
        "\"First name\",\"Last name\",\"ID number\",\"Email address\"\nZoë,Müller,007,z@x.edu\nAda,King,s2,a@x.edu\n",
        "Section ID,Banner ID,Student Name\n7,007,Zoë Müller\n7,s2,Ada King\n",
        "name, id\n\"Zoë Müller\", \"007\"\nAda King, s2\nAda King,s2\n",
    ];
    for roster in rosters {
        assert_eq!(labels(roster), ["Zoë Müller (007)", "Ada King (s2)"], "{roster}");
    }
}

#[test]
fn the_rows_that_canvas_adds_are_no_students() {
    let roster = "Student,ID,SIS User ID,SIS Login ID,Section,HW 1 (55)\n,,,,,Manual Posting\n    Points Possible,,,,,10\n\
                  \"King, Ada\",31,s2,aking,A,\n\"Student, Test\",99,,0f3a,A,\n";
    let students = Roster::read(roster).unwrap().students;
    assert_eq!(students.len(), 1);
    assert_eq!(
        (&*students[0].name, &students[0].ids),
        ("King, Ada", &["s2", "31", "aking"].map(String::from).into())
    );
}

#[test]
fn a_list_of_names_needs_no_header() {
    assert_eq!(labels("Ada King\n\"Turing, Alan\"\n"), ["Ada King", "Turing, Alan"]);
    assert_eq!(labels("Name\nKing, Ada\nAlan Turing\n"), ["King, Ada", "Alan Turing"]);
}

#[test]
fn two_of_one_name_are_two_students() {
    let Roster { students, notes } = Roster::read("name\nAna Silva\n\nAna Silva\n").unwrap();
    assert_eq!(Vec::from_iter(students.iter().map(|it| &*it.variant)), ["ana silva", "ana silva #2"]);
    assert!(notes[0].starts_with("lines 2 and 4 both say Ana Silva"), "{notes:?}");
}

#[test]
fn what_cannot_be_read_says_why() {
    let refusals = [
        ("Ada,King,s2\nAlan,Turing,s3", "no row names the columns"),
        ("name,id\nAda,1\nAlan,1", "lines 2 and 3 give two names to the id `1`"),
        ("name,id\nKing, Ada,1", "line 2 has more columns"),
        ("name,id\n\"Ada,1\nAlan,2\n", "line 2 opens a quotation mark"),
        ("name,id\n", "no student"),
        ("PK\u{3}\u{4}", "save it as CSV"),
    ];
    for (roster, reason) in refusals {
        let refusal = Roster::read(roster).err().expect(roster);
        assert!(refusal.contains(reason), "{refusal}");
    }
}
