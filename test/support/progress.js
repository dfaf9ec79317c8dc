/** Says how far a run has got, also where Jest has no terminal for its own bar. */
export default class Progress {
  onTestResult(
    _test,
    _result,
    { numPassedTestSuites, numFailedTestSuites, numTotalTestSuites, numTotalTests, startTime },
  ) {
    if (process.stderr.isTTY) return;
    const files = `${numPassedTestSuites + numFailedTestSuites} of ${numTotalTestSuites} files`;
    console.error(
      `     ${files}, ${numTotalTests} tests, ${Math.round((Date.now() - startTime) / 1000)} s`,
    );
  }
}
