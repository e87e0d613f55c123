# shellcheck shell=bash
# about: The version of Java that would run in this project
# segment: { function: _myshell_segment_java, color: 167, format: 'java:{}', icon: "\ue738" }
# uses: prompt/version

function _myshell_segment_java {
  _myshell_version java java pom.xml build.gradle build.gradle.kts .java-version .sdkmanrc
}
