title: A migrated registrant with missing fields can get no domain, and its own domains change only in status
covers: [guidelines 3.1.2.1, guidelines 3.2.1.1, guidelines 3.2.2, guidelines 3.3.1]
steps:
  - use: domain-request
  - {use: domain, into: other, with: {registrant: "{{ registrant }}", admin: "{{ contact }}", tech: "{{ contact }}"}}
  - for_each: [email, voice, city, nationality, entity_type, reg_code]
    steps:
      - {use: registrant, into: old}
      - registry.mark_migrated: {contact: "{{ old.registrant }}", missing: ["{{ item }}"]}
      - domain.create: {like: "{{ request }}", name: "{{ new_domain() }}", registrant: "{{ old.registrant }}"}
        expect: {result: 2308/9080}
      - domain.update: {name: "{{ other.domain }}", chg: {registrant: "{{ old.registrant }}", auth_info: "{{ new_auth_info() }}"}}
        expect: {result: 2308/9080}
  - {use: delegated-domain, with: {admin: "{{ contact }}", tech: "{{ contact }}"}}
  - registry.mark_migrated: {contact: "{{ registrant }}", missing: [nationality, entity_type, reg_code]}
  - domain.update: {name: "{{ domain }}"}
    expect: {result: 2308/9080}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    cases:
      - with: {chg: {auth_info: "{{ new_auth_info() }}"}}
      - with: {add: {ns: ns3.example.org}}
      - with: {add: {tech: "{{ other.registrant }}"}}
  - domain.update: {name: "{{ domain }}", add: {status: clientDeleteProhibited}}
  - domain.update: {name: "{{ domain }}", rem: {status: clientDeleteProhibited}}
  - title: Empty registrant data may be filled in, and not only as a natural person
    contact.update: {id: "{{ registrant }}", chg: {}, registrant: "{{ policy.samples.company.registrant }}"}
  - contact.info: {id: "{{ registrant }}"}
    expect: {xpath: {//extcon:entityType: 2, //extcon:regCode: "{{ policy.samples.company.registrant.reg_code }}"}}
  - domain.update: {name: "{{ domain }}", chg: {auth_info: "{{ new_auth_info() }}"}}
