version: 1
title: The registrant is told of a registration, and again when the domain is delegated
covers: [guidelines 6.8, guidelines 3.1.2.5]
steps:
  - cases:
      - {title: A natural person, vars: {sample: person, type: 1, code: 10300}}
      - {title: A company, vars: {sample: company, type: 2, code: 10307}}
      - {title: A sole trader, vars: {sample: company, type: 3, code: 10300}}
    vars: {id: "{{ new_id() }}", name: "{{ new_domain() }}"}
    steps:
      - contact.create: {like: "{{ policy.samples[sample] }}", id: "{{ id }}", registrant: {entity_type: "{{ type }}"}}
      - registry.set_dns: {domain: "{{ name }}", verdict: pending}
      - use: domain
        with: {name: "{{ name }}", registrant: "{{ id }}", admin: "{{ id }}"}
      - registry.notices: {domain: "{{ name }}"}
        expect:
          xpath:
            "//notices/code": "{{ code }}"
            "//notices/contact": "{{ id }}"
            "//notices/domain": "{{ name }}"
            "//notices/at": {from: "{{ created }}", within: 2min}
      - registry.set_dns: {domain: "{{ name }}", verdict: pass}
      - title: Later changes of nameservers are not announced
        domain.update: {name: "{{ name }}", add: {ns: ns3.example.org}}
      - use: notified
        with: {contact: "{{ id }}", codes: "{{ [code, code] }}", email: "{{ policy.samples[sample].email }}", domain: "{{ name }}"}
      - use: notified
        with: {contact: "{{ tech }}", codes: []}
