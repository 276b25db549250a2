version: 1
title: A name kept for the challenger is given to it with new contacts, nameservers, authInfo and expiry
covers: [guidelines 3.10.5, guidelines 6.7.4]
sessions: [sponsor, other]
steps:
  - for_each: [sponsor, other]
    verifies: transition/reassign/inactive/toBeReassigned
    steps:
      - use: domain-in-state
        with: {state: inactive/toBeReassigned}
      - registry.advance_clock: 20d
      - registry.set_dns: {domain: "{{ domain }}", verdict: pending}
      - as: "{{ item }}"
        use: registrant
        into: challenger
      - registry.reassign:
          domain: "{{ domain }}"
          registrar: "{{ sessions[item].id }}"
          registrant: "{{ challenger.registrant }}"
          ns: [{name: "ns1.{{ domain }}", addr: [192.0.2.53]}, {name: ns2.example.org}]
      # The guidelines do not say which of two registrars is told.
      - when: item == 'sponsor'
        poll.find: {message: Domain has been reassigned, about: "{{ domain }}"}
        expect: {xpath: {"//extdom:simpleMsgData/extdom:name": "{{ domain }}"}}
      - contact.info: {id: "{{ registrant }}"}
        expect: {statuses: [ok]}
      - as: "{{ item }}"
        use: assigned
        with: {domain: "{{ domain }}", registrant: "{{ challenger.registrant }}", old_auth_info: "{{ auth_info }}"}
