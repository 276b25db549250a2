version: 1
title: The price of an operation is enough for it, and a cent less should not be
covers: [guidelines 6.5, guidelines 6.7.1, guidelines 9]
requires: [{that: not limits.lifted, why: the target does not enforce credit}]
sessions: [losing, gaining]
steps:
  - use: prices
  - for_each: [create, transfer, restore]
    steps:
      - cases:
          # The guidelines refuse only at "Credit ~ 0", so the last operation may overdraw.
          - vars: {amount: "{{ (price[item] | float - 0.01) | round(4) }}", result: [2104/5055, 1xxx], advised: 2104/5055}
          - vars: {amount: "{{ price[item] }}", result: 1xxx, advised: 1xxx, left: "0.00"}
        vars: {left: ~}
        steps:
          - {use: delegated-domain, into: offered}
          - as: gaining
            steps:
              - registry.set_credit: {registrar: "{{ gaining.id }}", amount: "5000.00"}
              - use: domain-in-state
                with: {state: pendingDelete/redemptionPeriod}
              - use: domain-request
              - poll.drain: {}
              - registry.set_credit: {registrar: "{{ gaining.id }}", amount: "{{ amount | string }}"}
              - when: item == 'create'
                domain.create: {like: "{{ request }}", name: "{{ new_domain() }}"}
                expect: {result: "{{ result }}"}
                should: {result: "{{ advised }}"}
              - when: item == 'transfer'
                domain.transfer: {op: request, name: "{{ offered.domain }}", auth_info: "{{ offered.auth_info }}"}
                expect: {result: "{{ result }}"}
                should: {result: "{{ advised }}"}
              - when: item == 'restore'
                domain.restore: {name: "{{ domain }}"}
                expect: {result: "{{ result }}"}
                should: {result: "{{ advised }}"}
              - when: left
                steps:
                  - {credit: {}, expect: {credit: "{{ left }}"}}
                  - poll.find: "Out of funds: only not invoiced operations are allowed"
