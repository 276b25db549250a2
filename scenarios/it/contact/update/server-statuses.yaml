title: The registry's statuses prevent a contact's deletion, its update and its use in a domain
covers: [guidelines 2.3.2, guidelines 3.1.2.2, guidelines 3.2.1.1, guidelines 3.3.1, guidelines 3.7.1.2]
steps:
  - use: domain-request
  - {use: domain, into: held, with: {registrant: "{{ registrant }}", admin: "{{ contact }}", tech: "{{ contact }}"}}
  - {use: registrant, into: blocked}
  - set: {id: "{{ blocked.registrant }}"}
  - registry.set_statuses: {contact: "{{ id }}", add: [serverDeleteProhibited]}
  - {contact.info: {id: "{{ id }}"}, expect: {statuses: {has: [serverDeleteProhibited]}}}
  - {contact.delete: {id: "{{ id }}"}, expect: {result: 2304/8007}}
  - {contact.update: {id: "{{ id }}", rem: {status: serverDeleteProhibited}}, expect: {result: 2004/8013}}
  - contact.update: {id: "{{ id }}", add: {status: clientDeleteProhibited}}
  - registry.set_statuses: {contact: "{{ id }}", add: [serverUpdateProhibited], remove: [serverDeleteProhibited]}
  - contact.info: {id: "{{ id }}"}
    expect: {statuses: {has: [serverUpdateProhibited, clientDeleteProhibited], lacks: [serverDeleteProhibited]}}
  - contact.update: {id: "{{ id }}"}
    expect: {result: 2304/8009}
    unchanged: {contact.info: {id: "{{ id }}"}}
    cases:
      - with: {chg: {email: changed@example.org}}
      - with: {rem: {status: clientDeleteProhibited}}
  - domain.create: {like: "{{ request }}", name: "{{ new_domain() }}"}
    expect: {result: 2308/8009}
    cases:
      - with: {registrant: "{{ id }}"}
      - with: {admin: "{{ id }}"}
      - with: {tech: "{{ id }}"}
  - domain.update: {name: "{{ held.domain }}"}
    expect: {result: 2308/8009}
    cases:
      - with: {chg: {registrant: "{{ id }}", auth_info: "{{ new_auth_info() }}"}}
      - with: {add: {tech: "{{ id }}"}}
  - registry.set_statuses: {contact: "{{ id }}", remove: [serverUpdateProhibited]}
  - contact.update: {id: "{{ id }}", rem: {status: clientDeleteProhibited}}
  - contact.delete: {id: "{{ id }}"}
