title: A person may be a registrant from their eighteenth birthday
covers: [guidelines 9]
steps:
  - use: italian-person
  - registry.advance_clock: {until: "12:00"}
  - title: Keep clear of birthdays that a leap day makes arguable
    when: now | date('%m-%d') in ['02-27', '02-28', '02-29']
    registry.advance_clock: 3d
  - set: {code: "{{ tax_code(now | shift('1d') | shift('-18y')) }}"}
  - contact.create: {like: "{{ italian }}", id: "{{ new_id() }}", registrant: {reg_code: "{{ code }}"}}
    expect: {result: 2308/8060}
  - registry.advance_clock: 1d
  - contact.create: {like: "{{ italian }}", id: "{{ new_id() }}", registrant: {reg_code: "{{ code }}"}}
    expect: {result: 1000}
