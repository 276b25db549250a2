version: 1
title: Without credit only the operations that cost nothing are allowed, until a payment arrives
covers: [guidelines 6.5, guidelines 6.7.1, guidelines 9]
sessions: [broke, other]
vars: {wanted: "{{ new_domain() }}"}
steps:
  - use: domain-in-state
    with: {state: pendingDelete/redemptionPeriod}
  - {use: delegated-domain, into: live}
  - {as: other, use: delegated-domain, into: foreign}
  - use: registrant
  - use: no-credit
  - poll.find: "Out of funds: only not invoiced operations are allowed"
    expect: {credit: "0.00", golden: message}

  - unchanged:
      - domain.check: {name: "{{ wanted }}"}
      - domain.info: {name: "{{ domain }}"}
      - {as: other, domain.info: {name: "{{ foreign.domain }}"}}
    steps:
      - use: create-answers
        with: {domain: "{{ wanted }}", result: 2104/5055}
      - domain.restore: {name: "{{ domain }}"}
        expect: {result: 2104/5055}
      - for_each: [~, {registrant: "{{ registrant }}", auth_info: "{{ new_auth_info() }}"}]
        domain.transfer: {op: request, name: "{{ foreign.domain }}", auth_info: "{{ foreign.auth_info }}", trade: "{{ item }}"}
        expect: {result: 2104/5055}
  - domain.update: {name: "{{ live.domain }}", chg: {registrant: "{{ registrant }}", auth_info: "{{ new_auth_info() }}"}}
  - domain.delete: {name: "{{ live.domain }}"}
  - credit: {}
    expect: {credit: "0.00"}

  - poll.none: "Normal balance: all operations are allowed"
  - registry.set_credit: {registrar: "{{ broke.id }}", amount: "5000.00"}
  - poll.find: "Normal balance: all operations are allowed"
    expect: {credit: "5000.00"}
  - domain.restore: {name: "{{ domain }}"}
  - as: other
    poll.none: {message: ["Out of funds: only not invoiced operations are allowed", "Normal balance: all operations are allowed"]}
