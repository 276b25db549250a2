version: 1
title: The price of an operation is enough for it, and a cent less is not
covers: [guidelines 6.5, guidelines 6.7.1, guidelines 9]
requires: [{that: not limits.lifted, why: the target does not enforce credit}]
sessions: [losing, gaining]
steps:
  - use: prices
  - {use: delegated-domain, into: offered}
  - as: gaining
    steps:
      - use: domain-in-state
        with: {state: pendingDelete/redemptionPeriod}
      - for_each: [create, transfer, restore]
        steps:
          - cases:
              - vars: {amount: "{{ (price[item] | float - 0.01) | round(4) }}", result: 2104/5055}
              - vars: {amount: "{{ price[item] }}", result: 1xxx}
            steps:
              - registry.set_credit: {registrar: "{{ gaining.id }}", amount: "{{ amount | string }}"}
              - when: item == 'create'
                use: create-answers
                with: {domain: "{{ new_domain() }}", registrant: "{{ registrant }}", result: "{{ result }}"}
              - when: item == 'transfer'
                domain.transfer: {op: request, name: "{{ offered.domain }}", auth_info: "{{ offered.auth_info }}"}
                expect: {result: "{{ result }}"}
              - when: item == 'restore'
                domain.restore: {name: "{{ domain }}"}
                expect: {result: "{{ result }}"}
          - credit: {}
            expect: {credit: "0.00"}
      - poll.find: "Out of funds: only not invoiced operations are allowed"
