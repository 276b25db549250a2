version: 1
title: A registrar is warned when its credit falls under the threshold that it has set
covers: [guidelines 6.7.1]
sessions:
  main: {account: {credit: "2000.00", credit_threshold: "1000.00"}}
vars: {warning: Credit is under the threshold set by the Registrar}
steps:
  - repeat: 2
    steps:
      - registry.set_credit: {registrar: "{{ me.id }}", amount: "2000.00"}
      - title: Coming back above it is no cause for the warning
        poll.none: "{{ warning }}"
      - registry.set_credit: {registrar: "{{ me.id }}", amount: "1000.00"}
      - poll.none: "{{ warning }}"
      - use: domain
      - credit: {}
        capture: {left: "//extepp:credit"}
      - poll.find: "{{ warning }}"
        expect: {credit: "{{ left }}"}
      - poll.none: {message: [The Registrar is in low credit, "Out of funds: only not invoiced operations are allowed"]}
