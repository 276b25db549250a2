version: 1
title: A challenged domain cannot change its registrant
covers: [guidelines 2.3.1, guidelines 3.5.1]
sessions: [sponsor, gaining]
steps:
  - use: domain-in-state
    with: {state: ok/challenged}
  - set: {subject: {status: challenged, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [change-registrant, trade], result: 2304/9063}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9055, 2304/9063]}
  - use: allows
    with: {like: "{{ subject }}", operations: [update-contacts, update-auth-info, update-statuses, update-nameservers, transfer, delete], statuses: "{{ statuses }}"}
