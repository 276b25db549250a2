title: With infContacts and the authInfo, info also gives the data of the contacts asked for
covers: [guidelines 4.2.2, guidelines 4.2.2.3, guidelines 4.2.2.4]
sessions: [owner, other]
steps:
  - use: contacts
  - {use: domain, with: {tech: "{{ contacts }}"}}
  - domain.info: {name: "{{ domain }}", auth_info: "{{ auth_info }}", inf_contacts: "{{ op }}"}
    expect:
      xpath:
        //domain:infData/domain:name: "{{ domain }}"
        //extdom:registrant//contact:id: "{{ [registrant] if op in ['registrant', 'all'] else [] }}"
        //extdom:contact[@type='admin']//contact:id: "{{ [admin] if op in ['admin', 'all'] else [] }}"
        //extdom:contact[@type='tech']//contact:id: "{{ contacts if op in ['tech', 'all'] else [] }}"
    cases:
      - vars: {op: registrant}
      - vars: {op: admin}
      - vars: {op: tech}
      - vars: {op: all}
  - as: other
    domain.info: {name: "{{ domain }}", auth_info: "{{ auth_info }}", inf_contacts: all}
    expect:
      xpath:
        //extdom:registrant//contact:org: "{{ policy.samples.company.postal_info.org }}"
        //extdom:registrant//contact:email: "{{ policy.samples.company.email }}"
        //extdom:registrant//contact:status/@s: [ok, linked]
        //extdom:registrant/extdom:extInfo//extcon:regCode: "{{ policy.samples.company.registrant.reg_code }}"
        //extdom:contact[@type='admin']//contact:name: "{{ policy.samples.contact.postal_info.name }}"
        //extdom:contact//extcon:registrant: {exists: false}
        //extdom:extInfo/extcon:consentForPublishing: {count: 4}
        //extdom:infContact/contact:clID: {count: 4, contains: "{{ owner.id }}"}
  - title: Even the domain's own registrar needs the authInfo
    domain.info: {name: "{{ domain }}", inf_contacts: all}
    expect: {result: [2202/9001, 2202/9085], xpath: {//extdom:infContactsData: {exists: false}}}
    cases:
      - as: owner
      - as: other
      - {as: owner, with: {auth_info: "{{ new_auth_info() }}"}, result: 2202/9085}
      - {as: other, with: {auth_info: "{{ new_auth_info() }}"}, result: 2202/9085}
