version: 1
title: A suspended registrar takes on no domain or registrant, but maintains and restores what it has
covers: [guidelines 3.2, guidelines 3.3.1, guidelines 3.4.1, guidelines 3.7.4, guidelines 9]
sessions: [suspended, other]
vars: {wanted: "{{ new_domain() }}"}
steps:
  - use: domain-in-state
  - {as: other, use: delegated-domain, into: foreign}
  - use: registrant
  - logout: {}
  - registry.update_registrar: {registrar: "{{ suspended.id }}", state: suspended}
  - unchanged:
      - domain.check: {name: "{{ wanted }}"}
      - domain.info: {name: "{{ domain }}"}
      - {as: other, domain.info: {name: "{{ foreign.domain }}"}}
    steps:
      - use: create-answers
        with: {domain: "{{ wanted }}", registrant: "{{ registrant }}", result: 2002/5058}
      - domain.update: {name: "{{ domain }}", chg: {registrant: "{{ registrant }}", auth_info: "{{ new_auth_info() }}"}}
        expect: {result: 2002/5058}
      - for_each: [~, {registrant: "{{ registrant }}", auth_info: "{{ new_auth_info() }}"}]
        domain.transfer: {op: request, name: "{{ foreign.domain }}", auth_info: "{{ foreign.auth_info }}", trade: "{{ item }}"}
        expect: {result: 2002/5058}

  - contact.update: {id: "{{ tech }}", chg: {email: changed@example.com}}
  - domain.delete: {name: "{{ domain }}"}
  - domain.restore: {name: "{{ domain }}"}
    expect: {statuses: [ok]}
  - domain.update: {name: "{{ domain }}", add: {ns: ns3.example.org}, chg: {auth_info: "{{ auth_info }}x"}}
  - registry.set_dns: {domain: "{{ domain }}", verdict: pass}
  - title: Its domains can leave
    steps:
      - as: other
        domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ auth_info }}x"}
      - domain.transfer: {op: approve, name: "{{ domain }}"}

  - logout: {}
  - registry.update_registrar: {registrar: "{{ suspended.id }}", state: active}
  - use: create-answers
    with: {domain: "{{ wanted }}", registrant: "{{ registrant }}"}
