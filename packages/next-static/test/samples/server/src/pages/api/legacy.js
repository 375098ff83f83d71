export default (_request, response) => response.send('legacy');
