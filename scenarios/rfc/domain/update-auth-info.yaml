title: An update replaces the authInfo, is recorded, and touches nothing else
covers: [RFC 5731 3.1.2, RFC 5731 3.2.5]
vars:
  new: "{{ new_auth_info() }}"
  rest: "//domain:infData//*[not(*)][not(self::domain:pw or self::domain:upID or self::domain:upDate)] | //domain:infData//@s"
steps:
  - use: domain
  - domain.info: {name: "{{ domain }}"}
    capture: {before: ["{{ rest }}"]}
  - domain.update: {name: "{{ domain }}", chg: {auth_info: "{{ new }}"}}
  - domain.info: {name: "{{ domain }}"}
    verifies: [domain/update, domain/last-update]
    expect:
      xpath:
        "{{ rest }}": "{{ before }}"
        "//domain:authInfo/domain:pw": "{{ new if policy.auth_info_shown else none }}"
        "//domain:upID": {equals: "{{ policy.known_as[me.id] | default(me.id) }}", optional: "{{ not policy.icann }}"}
        "//domain:upDate": {from: "{{ now }}", within: "{{ policy.clock_tolerance }}", optional: "{{ not policy.icann }}"}
