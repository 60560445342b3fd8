def output = new File(basedir, 'target/classes')
assert new File(output, 'icons/box.svg').text.contains('<path d="M10 10H90V90H10Z"/>')
assert new File(output, 'plain.svg').bytes == new File(basedir, 'src/main/svg/plain.svg').bytes
assert !new File(output, 'drafts').exists()
assert new File(basedir, 'target/fonts/Hand.otf').getText('ISO-8859-1').startsWith('OTTO')

def log = new File(basedir, 'build.log').text
assert log.contains('1 of 2 files changed')
assert log.contains('A refit would change: icons' + File.separator + 'box.svg')
assert log.contains('refit:check')
assert log.contains('Skipped, since there is no folder')
