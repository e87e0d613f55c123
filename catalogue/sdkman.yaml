summary: Version manager for Java, Gradle, Maven and other JVM tools
aka: [sdk]
from:
  - file: $SDKMAN_DIR/bin/sdkman-init.sh
  - file: ~/.sdkman/bin/sdkman-init.sh
usually: /sdkman-init\.sh$|plugins/available/sdkman$
functions: [__sdk_install]
stubs: [sdk, sdkman_auto_env]
# Each candidate has a link, `current`, which PATH leads through.
watch: [$SDKMAN_DIR/candidates, $SDKMAN_DIR/etc/config]
