title: A domain is created, and everything that was sent comes back
covers: [RFC 5731 3.1.2, RFC 5731 3.2.1]
tags: [icann, icann-epp-14]
vars: {domain: "{{ new_domain() }}", roles: {}}
steps:
  - use: domain-data
  - title: Each role gets a contact of its own
    for_each: "{{ policy.contacts.roles }}"
    steps:
      - {use: contact, into: holder}
      - set: {roles: {like: "{{ roles }}", "{{ item }}": "{{ holder.contact }}"}}
  - domain.create: {like: ["{{ domain_data }}", "{{ roles }}"], name: "{{ domain }}"}
    capture:
      code: "//epp:result/@code"
      created: "//domain:creData/domain:crDate"
      expires: ["//domain:creData/domain:exDate"]
    verifies: [domain/create, domain/dates-in-utc]
    expect:
      result: [1000, 1001]
      xpath:
        "//domain:creData/domain:name": {equals: "{{ domain }}", ignore_case: true}
        "//domain:creData/domain:crDate": {matches: Z$, from: "{{ now }}", within: "{{ policy.clock_tolerance }}"}
  - domain.info: {name: "{{ domain }}"}
    wait: "{{ policy.patience }}"
    expect: {statuses: {lacks: [pendingCreate]}}
  - domain.info: {name: "{{ domain }}"}
    verifies: [domain/info, domain/info-for-sponsor, domain/has-status, epp-14]
    expect:
      result: 1000
      xpath:
        "//domain:infData/domain:name": {equals: "{{ domain }}", ignore_case: true}
        "//domain:status": {exists: true}
        "//domain:registrant": "{{ [domain_data.registrant] if domain_data.registrant else [] }}"
        "//domain:contact[@type='admin']": "{{ [roles.admin] if 'admin' in roles else [] }}"
        "//domain:contact[@type='tech']": "{{ [roles.tech] if 'tech' in roles else [] }}"
        "//domain:contact[@type='billing']": "{{ [roles.billing] if 'billing' in roles else [] }}"
        "//domain:hostObj | //domain:hostName": {equals: "{{ nameservers }}", ignore_case: true}
        "//domain:clID": "{{ policy.known_as[me.id] | default(me.id) }}"
        "//domain:crID": {equals: "{{ policy.known_as[me.id] | default(me.id) }}", optional: "{{ not policy.icann }}"}
        "//domain:authInfo/domain:pw": "{{ domain_data.auth_info if policy.auth_info_shown else none }}"
  - when: code == '1000'
    domain.info: {name: "{{ domain }}"}
    verifies: [domain/never-modified, domain/never-transferred]
    expect:
      statuses: {lacks: [inactive]}
      xpath:
        "//domain:crDate": {from: "{{ created }}", within: 1s, optional: "{{ not policy.icann }}"}
        "//domain:exDate": "{{ {'from': expires[0], 'within': '1s'} if expires else none }}"
        "//domain:upID | //domain:upDate": {exists: false}
        "//domain:trDate": {exists: false}
