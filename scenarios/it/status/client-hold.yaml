version: 1
title: Under clientHold the registrar can only lift it
covers: [guidelines 2.3.1, guidelines 3.2.2.1]
sessions: [sponsor, gaining]
steps:
  - use: settled-domain
  - set: {statuses: {any_of: [[inactive, clientHold], "{{ undelegated + ['clientHold'] if undelegated else ['inactive', 'clientHold'] }}"]}}
  - domain.update: {name: "{{ domain }}", add: {status: clientHold}}
    expect: {result: 1000, statuses: "{{ statuses }}"}
  - set: {subject: {status: inactive/clientHold, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update, transfer, trade, delete], result: 2304/9045}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9045, 2304/9056, 2304/9057]}
  - title: Lifting it carries no other change
    domain.update: {name: "{{ domain }}", rem: {status: clientHold}, chg: {auth_info: "{{ new_auth_info() }}"}}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    expect: {result: 2304/9045}
  - title: The registrar may lift its own constraint
    domain.update: {name: "{{ domain }}", rem: {status: [clientHold]}}
  - domain.info: {name: "{{ domain }}"}
    expect: {statuses: "{{ resting }}"}
