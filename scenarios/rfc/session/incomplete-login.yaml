title: A login that lacks a required element opens no session
covers: [RFC 5730 2.9.1.1, RFC 5730 3]
sessions:
  main: {login: manual, account: {own: true}}
steps:
  - cases:
      - vars: {flaw: {password: ~}}
      - vars: {flaw: {lang: ~}}
      - vars: {flaw: {objects: ~, extensions: ~}}
    steps:
      - connect: {}
      - login: "{{ flaw }}"
        verifies: epp/missing-parameter
        expect: {result: [2001, 2003]}
