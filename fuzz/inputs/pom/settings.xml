<settings><localRepository>${user.home}/repository</localRepository></settings>
