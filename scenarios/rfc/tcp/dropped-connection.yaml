title: A session ends with its connection, and leaves nothing held
covers: [RFC 5734 2, RFC 5734 3]
applies_if: transport in ['epp', 'epp+plain']
sessions:
  main: {login: manual, account: {own: true}}
steps:
  - title: More sessions are dropped than may be open at once
    repeat: "{{ [limits.sessions or 1, 10] | min + 1 }}"
    steps:
      - connect: {}
      - domain.check: {name: "{{ new_domain() }}"}
        expect: {result: 2002}
      - login: {}
        wait: "{{ policy.patience }}"
        verifies: tcp/close-ends-session
        expect: {result: 1000}
      - disconnect: {}
