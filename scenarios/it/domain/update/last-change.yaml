title: An update records its time, and leaves the dates of creation and expiry
covers: [guidelines 3.2.1.4, guidelines 3.2.2.4]
steps:
  - use: delegated-domain
  - {contact.info: {id: "{{ tech }}"}, capture: {contact_created: //contact:crDate}}
  - registry.advance_clock: 3d
  - domain.update: {name: "{{ domain }}", chg: {auth_info: "{{ new_auth_info() }}"}}
    expect: {golden: updated}
  - domain.info: {name: "{{ domain }}"}
    expect:
      xpath: {//domain:upDate: {from: "{{ now }}", within: 2min}, //domain:crDate: {from: "{{ created }}", within: 1s}, //domain:exDate: "{{ expires }}"}
  - contact.update: {id: "{{ tech }}", chg: {email: changed@example.org}}
  - contact.info: {id: "{{ tech }}"}
    expect: {xpath: {//contact:upDate: {from: "{{ now }}", within: 2min}, //contact:crDate: "{{ contact_created }}"}}
