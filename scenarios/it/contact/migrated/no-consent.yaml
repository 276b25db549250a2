title: A company that has not consented to publication can get no domain
# EPP cannot make such a contact, so it is one from the old system, and 9080 fits it too.
covers: [guidelines 3.1.2.2, guidelines 3.3.1]
steps:
  - use: domain-request
  - {use: domain, with: {registrant: "{{ registrant }}", admin: "{{ contact }}", tech: "{{ contact }}"}}
  - {use: registrant, into: old}
  - registry.mark_migrated: {contact: "{{ old.registrant }}", missing: [consent]}
  - domain.create: {like: "{{ request }}", name: "{{ new_domain() }}", registrant: "{{ old.registrant }}"}
    expect: {result: [2308/9017, 2308/8028, 2308/9080]}
  - domain.update: {name: "{{ domain }}", chg: {registrant: "{{ old.registrant }}", auth_info: "{{ new_auth_info() }}"}}
    expect: {result: [2308/9017, 2308/8028, 2308/9080]}
  - contact.update: {id: "{{ old.registrant }}", chg: {}, consent: true}
  - domain.update: {name: "{{ domain }}", chg: {registrant: "{{ old.registrant }}", auth_info: "{{ new_auth_info() }}"}}
