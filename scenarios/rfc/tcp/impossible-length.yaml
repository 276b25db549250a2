title: A length too small to hold a message yields no success, and the server lives on
covers: [RFC 5734 4]
applies_if: transport in ['epp', 'epp+plain']
sessions:
  main: {login: manual}
steps:
  - for_each: [0, 3, 4]
    steps:
      - connect: {}
      - raw: {xml: "", length: "{{ item }}"}
        verifies: tcp/total-length
        expect: {result: [2xxx, closed]}
  - connect: {}
  - login: {}
